/* A workload for SQLite: inserts, indexes, joins, sorting, floats, text, JSON and transactions.
   The argument is the number of sales. The output depends on nothing else. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "sqlite3.h"

static const char schema[] =
    "CREATE TABLE customer(id INTEGER PRIMARY KEY, name TEXT NOT NULL, city TEXT COLLATE NOCASE, credit REAL);"
    "CREATE TABLE item(id INTEGER PRIMARY KEY, title TEXT UNIQUE, price REAL CHECK(price > 0), tags TEXT);"
    "CREATE TABLE sale(id INTEGER PRIMARY KEY, customer INT REFERENCES customer, item INT REFERENCES item,"
    "  quantity INT, day INT, serial INT, note BLOB);"
    "CREATE TABLE audit(sale INT, old INT, new INT);"
    "CREATE TRIGGER changed AFTER UPDATE OF quantity ON sale"
    "  BEGIN INSERT INTO audit VALUES(old.id, old.quantity, new.quantity); END;"
    "CREATE VIEW revenue AS SELECT s.id, c.name, c.city, i.title, s.day, s.quantity * i.price AS amount"
    "  FROM sale s JOIN customer c ON c.id = s.customer JOIN item i ON i.id = s.item;"
    "PRAGMA foreign_keys = ON;";

/* Each runs once, with the size for its parameter if it has one. */
static const char *const statements[] = {
    "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < ?1 / 10)"
    "  INSERT INTO customer SELECT i, word(i), word(i % 17), mix(i) % 100000 / 8.0 - 2000 FROM n",
    "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 199)"
    "  INSERT INTO item SELECT i, word(i + 999) || i, 0.05 + mix(i) % 9000 / 37.0,"
    "  json_object('size', i % 5, 'kinds', json_array(word(i % 7), word(i % 3), i / 4.0)) FROM n",
    "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?1)"
    "  INSERT INTO sale SELECT i, mix(i) % (?1 / 10), mix(-i) % 200, 1 + mix(3 * i) % 9, mix(5 * i) % 730,"
    "  mix(7 * i) - (1 << 61), CAST(word(i) || word(-i) AS BLOB) FROM n",
    "CREATE INDEX by_customer ON sale(customer, day DESC)",
    "CREATE INDEX by_item ON sale(item) WHERE quantity > 2",
    "CREATE INDEX by_name ON customer(lower(name))",
    "ANALYZE",
    "SELECT city, count(*), round(sum(amount), 2), avg(amount), min(amount) FROM revenue GROUP BY city ORDER BY 3 DESC",
    "SELECT name, title, amount FROM revenue ORDER BY amount DESC, name, id",
    "SELECT c.name, count(s.id) FROM customer c LEFT JOIN sale s ON s.customer = c.id AND s.day < 40"
    "  GROUP BY c.id HAVING count(s.id) <> 1 ORDER BY 2, 1",
    "SELECT count(*), sum(a.quantity * b.quantity) FROM sale a JOIN sale b USING(customer) WHERE a.day < b.day",
    "SELECT id FROM customer c WHERE NOT EXISTS (SELECT 1 FROM sale WHERE customer = c.id AND quantity = 9) ORDER BY credit, id",
    "SELECT item FROM sale WHERE day < 9 UNION SELECT id FROM item WHERE price > 200 EXCEPT SELECT day FROM sale WHERE id < 50",
    "SELECT id, rank() OVER (PARTITION BY item ORDER BY day), sum(quantity) OVER (ORDER BY id ROWS 5 PRECEDING) FROM sale ORDER BY id",
    "SELECT serial, serial / 1000003, serial % 97, serial >> 17, ~serial & 0xffff00000, serial * 8, CAST(serial AS REAL) FROM sale ORDER BY serial",
    "SELECT root(price), printf('%.3e %10.4f %x', price * 1e100, -price, id), CAST(price || 'e-3' AS REAL), CAST(price AS INT) FROM item",
    "SELECT upper(substr(name, 2, 4)), replace(name, 'a', char(233)), instr(name, 'e'), quote(credit) FROM customer"
    "  WHERE name LIKE '%a_e%' OR name GLOB '[b-k]*o' ORDER BY lower(name), id",
    "SELECT hex(note), length(note) FROM sale ORDER BY note DESC, id",
    "SELECT kind.value, count(*), sum(tags ->> 'size') FROM item, json_each(tags, '$.kinds') kind GROUP BY 1 ORDER BY 2 DESC, 1",
    "SELECT strftime('%Y-%m', '2020-01-01', day || ' days') AS month, count(DISTINCT customer), total(quantity) FROM sale GROUP BY month",
    "BEGIN",
    "DELETE FROM sale WHERE id % 3 = 0",
    "ROLLBACK",
    "UPDATE sale SET quantity = quantity * 2, note = zeroblob(id % 700) WHERE day % 5 = 0",
    "DELETE FROM sale WHERE item IN (SELECT id FROM item WHERE price < 60)",
    "INSERT INTO item SELECT id, title, 1, NULL FROM item WHERE id % 9 = 0"
    "  ON CONFLICT(id) DO UPDATE SET price = price / 3 RETURNING id, price",
    "INSERT INTO item VALUES(1000, 'free', 0, NULL)",
    "DELETE FROM customer",
    "SELECT count(*), sum(new - old), (SELECT count(*) FROM sale) FROM audit",
    "VACUUM",
    "PRAGMA integrity_check",
};

static sqlite3_uint64 scramble(sqlite3_uint64 x)
{
    for (int round = 0; round < 3; round++) {
        x = x * 6364136223846793005u + 1442695040888963407u;
        x ^= x >> 29;
    }
    return x >> 2;
}

static void sql_mix(sqlite3_context *context, int count, sqlite3_value **args)
{
    sqlite3_result_int64(context, scramble(sqlite3_value_int64(args[0])));
}

static void sql_word(sqlite3_context *context, int count, sqlite3_value **args)
{
    sqlite3_uint64 bits = scramble(sqlite3_value_int64(args[0]));
    char word[12];
    int length = 4 + bits % 8;
    for (int i = 0; i < length; i++) {
        bits /= 13;
        word[i] = i % 2 ? "aeiou"[bits % 5] : "bdfgKlmnPrStv"[bits % 13];
    }
    sqlite3_result_text(context, word, length, SQLITE_TRANSIENT);
}

static void sql_root(sqlite3_context *context, int count, sqlite3_value **args)
{
    sqlite3_result_double(context, sqrt(sqlite3_value_double(args[0])));
}

/* Prints the first rows of the result, and a digest of them all. */
static void run(sqlite3 *db, const char *sql, int size)
{
    sqlite3_stmt *statement;
    printf("> %.70s\n", sql);
    if (sqlite3_prepare_v2(db, sql, -1, &statement, NULL) != SQLITE_OK) {
        printf("cannot prepare: %s\n", sqlite3_errmsg(db));
        abort();
    }
    if (sqlite3_bind_parameter_count(statement) > 0)
        sqlite3_bind_int(statement, 1, size);
    unsigned digest = 0;
    int rows = 0, status;
    for (; (status = sqlite3_step(statement)) == SQLITE_ROW; rows++) {
        int columns = sqlite3_column_count(statement);
        for (int i = 0; i < columns; i++) {
            digest = digest * 31 + sqlite3_column_type(statement, i);
            const unsigned char *text = sqlite3_column_text(statement, i);
            for (const unsigned char *p = text; p && *p; p++)
                digest = digest * 31 + *p;
            if (rows < 3)
                printf("%s%c", text ? (const char *)text : "NULL", i + 1 < columns ? '|' : '\n');
        }
    }
    if (status == SQLITE_DONE)
        printf("%d rows, digest %08x, %d changes so far\n", rows, digest, sqlite3_total_changes(db));
    else
        printf("refused: %s\n", sqlite3_errmsg(db));
    sqlite3_finalize(statement);
}

int main(int argc, char **argv)
{
    int size = argc > 1 ? atoi(argv[1]) : 1000;
    sqlite3 *db;
    /* A real file, so that the system calls and their structures are used; the harness runs it in an empty folder. */
    if (sqlite3_open("workload.db", &db) != SQLITE_OK ||
        sqlite3_exec(db, "PRAGMA synchronous = OFF; PRAGMA cache_size = 20000; PRAGMA temp_store = MEMORY", NULL, NULL, NULL) != SQLITE_OK ||
        sqlite3_exec(db, schema, NULL, NULL, NULL) != SQLITE_OK) {
        printf("cannot start: %s\n", sqlite3_errmsg(db));
        abort();
    }
    sqlite3_create_function(db, "mix", 1, SQLITE_UTF8, NULL, sql_mix, NULL, NULL);
    sqlite3_create_function(db, "word", 1, SQLITE_UTF8, NULL, sql_word, NULL, NULL);
    sqlite3_create_function(db, "root", 1, SQLITE_UTF8, NULL, sql_root, NULL, NULL);
    for (size_t i = 0; i < sizeof statements / sizeof *statements; i++)
        run(db, statements[i], size);
    return sqlite3_close(db) != SQLITE_OK || remove("workload.db") != 0;
}
