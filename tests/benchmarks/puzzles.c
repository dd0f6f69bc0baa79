// Recursive search: queens on bit masks, sudoku by backtracking, and the game tree of noughts and crosses.
#include "bench.h"

static int queens(unsigned all, unsigned columns, unsigned rising, unsigned falling)
{
    if (columns == all)
        return 1;
    int count = 0;
    for (unsigned open = all & ~(columns | rising | falling); open; open &= open - 1) {
        unsigned bit = open & -open;
        count += queens(all, columns | bit, (rising | bit) << 1, (falling | bit) >> 1);
    }
    return count;
}

static long guesses;

static int fits(char grid[9][9], int row, int column, int digit)
{
    for (int i = 0; i < 9; i++)
        if (grid[row][i] == digit || grid[i][column] == digit)
            return 0;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            if (grid[row / 3 * 3 + i][column / 3 * 3 + j] == digit)
                return 0;
    return 1;
}

static int solutions(char grid[9][9], int cell)
{
    if (cell == 81)
        return 1;
    int row = cell / 9, column = cell % 9, count = 0;
    if (grid[row][column])
        return solutions(grid, cell + 1);
    for (int digit = 1; digit <= 9 && guesses % 8192 != 8191; digit++)
        if (fits(grid, row, column, digit)) {
            guesses++;
            grid[row][column] = digit;
            count += solutions(grid, cell + 1);
            grid[row][column] = 0;
        }
    return count;
}

static int has_won(const int *board, int player)
{
    static const unsigned char lines[8][3] = {{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}};
    for (int i = 0; i < 8; i++)
        if (board[lines[i][0]] == player && board[lines[i][1]] == player && board[lines[i][2]] == player)
            return 1;
    return 0;
}

static int best_score(int *board, int player)
{
    if (has_won(board, -player))
        return -1;
    int best = -2;
    for (int i = 0; i < 9; i++)
        if (!board[i]) {
            board[i] = player;
            int score = -best_score(board, -player);
            board[i] = 0;
            if (score > best)
                best = score;
        }
    return best == -2 ? 0 : best;
}

static unsigned ways_to_climb(int steps) { return steps < 2 ? 1 : ways_to_climb(steps - 1) + ways_to_climb(steps - 2); }

int main(int argc, char **argv)
{
    int rounds = size_argument(argc, argv, 80);
    unsigned sum = 0;
    for (int round = 0; round < rounds; round++) {
        sum += queens((1u << (9 + round % 3)) - 1, 0, 0, 0) + ways_to_climb(24 + round % 3);
        char grid[9][9];
        for (int i = 0; i < 9; i++)
            for (int j = 0; j < 9; j++)
                grid[i][j] = next_random() % 3 ? 0 : (3 * i + i / 3 + j) % 9 + 1;
        guesses++;
        sum += solutions(grid, 0);
        int board[9] = {0};
        board[round % 9] = 1;
        sum += best_score(board, -1);
    }
    printf("%u %ld\n", sum, guesses);
    return 0;
}
