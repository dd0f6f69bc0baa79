/* A workload for Duktape: closures, objects, sorting, strings, regular expressions, JSON, numbers,
   exceptions and coroutines. The argument scales the loops. The output depends on nothing else. */
#include <stdio.h>
#include <stdlib.h>

#include "duktape.h"

static const char prelude[] =
    "var seed = 1;"
    "function random(n) { seed = (seed * 48271) % 2147483647; return seed % n; }"
    "function word() { var s = ''; for (var n = 3 + random(6); n--;) s += 'etaoinshrdlu'.charAt(random(12)); return s; }"
    "function list(n, make) { var a = []; for (var i = 0; i < n; i++) a.push(make(i)); return a; }";

/* The body of a function each, whose result is printed. */
static const struct {
    const char *name, *body;
} scripts[] = {
    {"closures",
     "function counter(step) { var n = 0; return function () { return n += step; }; }"
     "function compose(f, g) { return function (x) { return g(f(x)); }; }"
     "var counters = list(20, counter), sum = 0;"
     "var chain = list(8, function (i) { return function (x) { return (x * 3 + i) & 0xffff; }; }).reduce(compose);"
     "for (var i = 0; i < size; i++) sum += chain(counters[i % 20]());"
     "return [sum, Math.max.bind(null, 3).apply(null, [1, 9, 4])];"},
    {"objects",
     "function Node(key) { this.key = key; }"
     "Node.prototype.add = function (key) { var side = key < this.key ? 'left' : 'right';"
     "  if (this[side]) this[side].add(key); else this[side] = new Node(key); };"
     "Object.defineProperty(Node.prototype, 'height', { get: function () {"
     "  return 1 + Math.max(this.left ? this.left.height : 0, this.right ? this.right.height : 0); } });"
     "var root = new Node(500000), counts = {};"
     "for (var i = 0; i < size; i++) { root.add(random(1000000)); var w = word().slice(0, 3); counts[w] = (counts[w] || 0) + 1; }"
     "for (w in counts) if (counts[w] % 2) delete counts[w];"
     "var proxy = new Proxy({}, { get: function (target, name) { return name + '!'; } });"
     "return [root.height, Object.keys(counts).length, proxy.hello];"},
    {"sorting",
     "var numbers = list(size / 2, function () { return random(100000) / 7; }).sort(function (a, b) { return b - a; });"
     "return numbers.concat(list(size / 2, word).sort().reverse());"},
    {"strings",
     "var text = list(size, word).join(' ') + ' gr\\u00fc\\u00dfe \\u20ac';"
     "return [text.lastIndexOf('the'), text.split('e').length, encodeURIComponent(text.slice(-12)), text.toUpperCase()];"},
    {"regular expressions",
     "var lines = list(size / 2, function (i) { return word() + i + '@' + word() + '.org ' + random(256) + '.' + random(256); });"
     "var pattern = /^([a-z]+?)(\\d*)@(\\w+)\\.(?:com|org) (\\d{1,3})\\.(?=\\d)/i;"
     "return [lines.join('\\n').match(/([aeiou])\\1|\\b1\\d\\d$/gm).length].concat(lines.map(function (line) {"
     "  return line.replace(pattern, function (all, user, n, host, net) { return host + (+n + +net) + user; }); }));"},
    {"JSON",
     "var rows = list(size / 2, function (i) { return { id: i, name: word() + '\"\\n', score: random(1e6) / 1e3, tags: [i % 2 == 0, null, { a: [] }] }; });"
     "var back = JSON.parse(JSON.stringify(rows, null, 2), function (key, value) { return key == 'id' ? -value : value; });"
     "return JSON.stringify(back);"},
    {"numbers",
     "var x = 0.5, bits = 1, series = 0;"
     "for (var i = 1; i <= size * 5; i++) { x = 3.9 * x * (1 - x); series += 1 / Math.sqrt(i); bits = (bits << 5 ^ bits >>> 3 ^ i) | 0; }"
     "return [x, series.toFixed(8), bits, (bits >>> 0).toString(36), 1e21, 5e-324, 1 / -0, 0 / 0, -7 % 3, Math.round(-2.5),"
     "  (1234.5678).toExponential(2), parseFloat('1.7976931348623157e308'), 4294967296.5 | 0, new Date(1e12).toISOString()];"},
    {"typed arrays",
     "var sieve = new Uint8Array(size * 5), primes = 0, view = new DataView(new ArrayBuffer(8));"
     "for (var i = 2; i < sieve.length; i++) if (!sieve[i]) { primes++; for (var j = i * 2; j < sieve.length; j += i) sieve[j] = 1; }"
     "view.setFloat32(1, Math.PI);"
     "return [primes, view.getInt16(2, true), view.getFloat32(1), Duktape.enc('base64', new Int16Array([-1, 70000, 3]))];"},
    {"exceptions",
     "var caught = 0, cleaned = 0, last;"
     "function dive(n) { try { return n ? dive(n - 1) : null.field; } finally { cleaned++; } }"
     "for (var i = 0; i < size / 10; i++) try { i % 3 ? dive(i % 7) : eval('1 +* ' + i); } catch (e) { caught += e.name.length; last = e.name; }"
     "return [caught, cleaned, last];"},
    {"coroutines",
     "var thread = new Duktape.Thread(function (a) { for (var b = 1; ; ) { var c = (a + b) % 1000003; a = b; b = c; Duktape.Thread.yield(c); } });"
     "for (var i = 0, last; i < size; i++) last = Duktape.Thread.resume(thread, 0);"
     "Duktape.gc();"
     "return last;"},
};

static const char *evaluate(duk_context *context)
{
    duk_int_t status = duk_peval(context);
    const char *text = duk_safe_to_string(context, -1);
    if (status != 0) {
        printf("uncaught: %s\n", text);
        abort();
    }
    return text;
}

int main(int argc, char **argv)
{
    duk_context *context = duk_create_heap_default();
    duk_push_sprintf(context, "var size = %d; %s", argc > 1 ? atoi(argv[1]) : 1000, prelude);
    evaluate(context);
    for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++) {
        duk_push_sprintf(context, "(function () { %s })()", scripts[i].body);
        const char *text = evaluate(context);
        unsigned digest = 0;
        for (const char *p = text; *p; p++)
            digest = digest * 31 + (unsigned char)*p;
        printf("%s: digest %08x of %.180s\n", scripts[i].name, digest, text);
        duk_pop(context);
    }
    duk_destroy_heap(context);
    return 0;
}
