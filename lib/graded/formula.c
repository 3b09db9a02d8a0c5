#include "graded/formula.h"

#include "core/context.h"
#include "core/text.h"

#include <string.h>

/* clang-format off */
typedef enum {
    NUMBER, VARIABLE,
    NEGATE, ABS, SQRT, RAISE, CALL,
    ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, LESS, AT_MOST, MORE, AT_LEAST, MIN, MAX, MOD, ATAN2,
    CLAMP, IF, SMOOTHSTEP
} opcode;
/* clang-format on */

typedef struct tc_instruction {
    opcode op;
    double number; /* or the variable's, or the exponent */
    double (*function)(double);
} instruction;

static int arity_of(opcode op) { return op >= CLAMP ? 3 : op >= ADD ? 2 : op >= NEGATE; }

static double to_degrees(double angle) { return angle * (180 / TC_PI); }
static double to_radians(double angle) { return angle * (TC_PI / 180); }

static const struct {
    const char *name;
    opcode op;
    double (*function)(double);
} functions[] = {{"abs", ABS, NULL},
                 {"sqrt", SQRT, NULL},
                 {"exp", CALL, exp},
                 {"log", CALL, log},
                 {"sin", CALL, sin},
                 {"cos", CALL, cos},
                 {"tan", CALL, tan},
                 {"asin", CALL, asin},
                 {"acos", CALL, acos},
                 {"atan", CALL, atan},
                 {"tanh", CALL, tanh},
                 {"floor", CALL, floor},
                 {"ceil", CALL, ceil},
                 {"degrees", CALL, to_degrees},
                 {"radians", CALL, to_radians},
                 {"pow", POWER, NULL},
                 {"min", MIN, NULL},
                 {"max", MAX, NULL},
                 {"mod", MOD, NULL},
                 {"atan2", ATAN2, NULL},
                 {"clamp", CLAMP, NULL},
                 {"if", IF, NULL},
                 {"smoothstep", SMOOTHSTEP, NULL}};

/* Longer signs come before those that they start with. */
static const struct {
    const char *sign;
    opcode op;
    int binding;
} operators[] = {{"<=", AT_MOST, 1}, {">=", AT_LEAST, 1}, {"<", LESS, 1},   {">", MORE, 1},
                 {"+", ADD, 2},      {"-", SUBTRACT, 2},  {"**", POWER, 4}, {"*", MULTIPLY, 3},
                 {"/", DIVIDE, 3},   {"^", POWER, 4}};
enum { POWER_BINDING = 4, MAX_NESTING = 100 };

typedef struct {
    tc_arena *arena;
    const char *text, *at;
    const tc_variable_name *names;
    int name_count, height, nesting;
    tc_formula *made;
} parser;

static topocad_status refuse(const parser *p, const char *fault)
{
    const int column = (int)(p->at - p->text) + 1;
    return TC_FAIL(p->arena->ctx, DATA, "at character %d of the formula \"%.80s%s\", %s", column,
                   p->text, strlen(p->text) > 80 ? "..." : "", fault);
}

static topocad_status refuse_depth(const parser *p)
{
    (void)refuse(p, "it is nested too deeply");
    return TOPOCAD_ERROR_LIMIT;
}

static topocad_status emit(parser *p, instruction next)
{
    TC_RESERVE(p->arena, p->made->code, p->made->code.count + 1);
    instruction *last = TC_FROM(p->made->code, tc_max(p->made->code.count - 1, 0));
    p->height += 1 - arity_of(next.op);
    if (p->height > TC_FORMULA_STACK)
        return refuse_depth(p);
    if (next.op == POWER && last->op == NUMBER)
        last->op = RAISE;
    else
        p->made->code.at[p->made->code.count++] = next;
    return TOPOCAD_OK;
}

static void skip_blanks(parser *p) { p->at += strspn(p->at, " \t\r\n"); }

static bool take(parser *p, char sign)
{
    skip_blanks(p);
    return *p->at == sign && p->at++;
}

static bool is_word(const parser *p, size_t length, const char *word)
{
    return strlen(word) == length && strncmp(p->at, word, length) == 0;
}

static topocad_status parse_expression(parser *p, int binding);

static topocad_status parse_call(parser *p, instruction call)
{
    static const char *const faults[] = {"this function takes one argument in brackets",
                                         "this function takes two arguments in brackets",
                                         "this function takes three arguments in brackets"};
    const int arity = arity_of(call.op);
    for (int i = 0; i < arity; i++) {
        if (!take(p, i ? ',' : '('))
            return refuse(p, faults[arity - 1]);
        TC_TRY(parse_expression(p, 0));
    }
    return take(p, ')') ? emit(p, call) : refuse(p, faults[arity - 1]);
}

static topocad_status parse_name(parser *p, size_t length)
{
    char fault[320];
    size_t used = tc_format(fault, sizeof fault, "\"%.*s\" is no function, and is not one of pi",
                            (int)tc_min((int64_t)length, 40), p->at);
    for (int i = 0; i < p->name_count; i++) {
        used += tc_format(fault + used, sizeof fault - used, ", %s", p->names[i].text);
        if (is_word(p, length, p->names[i].text)) {
            p->at += length;
            p->made->variables |= (uint64_t)1 << i;
            return emit(p, (instruction){.op = VARIABLE, .number = i});
        }
    }
    for (int i = 0; i < TC_COUNT_OF(functions); i++)
        if (is_word(p, length, functions[i].name)) {
            p->at += length;
            return parse_call(p, (instruction){functions[i].op, 0, functions[i].function});
        }
    if (!is_word(p, length, "pi"))
        return refuse(p, fault);
    p->at += length;
    return emit(p, (instruction){.op = NUMBER, .number = TC_PI});
}

static topocad_status parse_operand(parser *p)
{
    if (take(p, '(')) {
        TC_TRY(parse_expression(p, 0));
        return take(p, ')') ? TOPOCAD_OK : refuse(p, "a closing bracket is missing");
    }
    if (*p->at == '-' || *p->at == '+') {
        const bool is_negated = *p->at++ == '-';
        TC_TRY(parse_expression(p, POWER_BINDING));
        return is_negated ? emit(p, (instruction){.op = NEGATE}) : TOPOCAD_OK;
    }
    char *end = NULL;
    const bool is_number = *p->at == '.' || (*p->at >= '0' && *p->at <= '9');
    const double number = is_number ? tc_parse_real(p->at, &end) : 0;
    if (is_number && end > p->at && isfinite(number)) {
        p->at = end;
        return emit(p, (instruction){.op = NUMBER, .number = number});
    }
    const size_t length =
        strspn(p->at, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789");
    return length > 0 && !is_number ? parse_name(p, length)
                                    : refuse(p, "a finite number, a name or a bracket is missing");
}

/* Takes operators that bind at least this tightly. Powers group from the right. */
static topocad_status parse_expression(parser *p, int binding)
{
    if (++p->nesting > MAX_NESTING)
        return refuse_depth(p);
    TC_TRY(parse_operand(p));
    for (;;) {
        int i = 0;
        skip_blanks(p);
        while (i < TC_COUNT_OF(operators) &&
               !is_word(p, strlen(operators[i].sign), operators[i].sign))
            i++;
        if (i == TC_COUNT_OF(operators) || operators[i].binding < binding)
            break;
        p->at += strlen(operators[i].sign);
        TC_TRY(parse_expression(p, operators[i].binding + (operators[i].op != POWER)));
        TC_TRY(emit(p, (instruction){.op = operators[i].op}));
    }
    p->nesting--;
    return TOPOCAD_OK;
}

topocad_status tc_formula_compile(tc_arena *arena, const char *text, const tc_variable_name *names,
                                  int name_count, tc_formula *formula)
{
    parser p = {arena, text, text, names, name_count, .made = formula};
    *formula = (tc_formula){0};
    if (strlen(text) > TC_MAX_FORMULA_LENGTH)
        return TC_FAIL(arena->ctx, LIMIT, "a formula has over %d characters",
                       TC_MAX_FORMULA_LENGTH);
    TC_TRY(parse_expression(&p, 0));
    return *p.at ? refuse(&p, "an operator is missing, or a bracket is left over") : TOPOCAD_OK;
}

#define EACH(value)                                                                                \
    do {                                                                                           \
        for (int i = 0; i < count; i++)                                                            \
            out[i] = (value);                                                                      \
    } while (0)

TC_VECTORISED void tc_raise(const double *bases, double exponent, int count, double *powers)
{
    tc_lane out;
    const bool is_simple = exponent >= 0 && exponent <= 8 && 2 * exponent == floor(2 * exponent);
    if (!is_simple)
        EACH(bases[i] == 1 || (bases[i] == 0 && exponent > 0) ? bases[i] : pow(bases[i], exponent));
    else if (exponent != floor(exponent))
        EACH(sqrt(bases[i]));
    else
        EACH(1);
    for (int times = is_simple ? (int)exponent : 0; times > 0; times--)
        EACH(out[i] * bases[i]);
    memcpy(powers, out, (size_t)count * sizeof *out);
}

static double smoothstep(double from, double to, double x)
{
    const double t = tc_clamp((x - from) / (to - from), 0, 1);
    return t * t * (3 - 2 * t);
}

/* clang-format off */
static void execute(const instruction *step, const double *a, const double *b, const double *c,
                    int count, double *out)
{
    switch (step->op) {
    case NEGATE:   EACH(-a[i]); break;
    case ABS:      EACH(fabs(a[i])); break;
    case SQRT:     EACH(sqrt(a[i])); break;
    case RAISE:    tc_raise(a, step->number, count, out); break;
    case CALL:     EACH(step->function(a[i])); break;
    case ADD:      EACH(a[i] + b[i]); break;
    case SUBTRACT: EACH(a[i] - b[i]); break;
    case MULTIPLY: EACH(a[i] * b[i]); break;
    case DIVIDE:   EACH(a[i] / b[i]); break;
    case POWER:    EACH(pow(a[i], b[i])); break;
    case LESS:     EACH(a[i] < b[i]); break;
    case AT_MOST:  EACH(a[i] <= b[i]); break;
    case MORE:     EACH(a[i] > b[i]); break;
    case AT_LEAST: EACH(a[i] >= b[i]); break;
    case MIN:      EACH(tc_least(a[i], b[i])); break;
    case MAX:      EACH(tc_greatest(a[i], b[i])); break;
    case MOD:      EACH(a[i] - b[i] * floor(a[i] / b[i])); break;
    case ATAN2:    EACH(atan2(a[i], b[i])); break;
    case CLAMP:    EACH(tc_clamp(a[i], b[i], c[i])); break;
    case IF:       EACH(a[i] != 0 ? b[i] : c[i]); break;
    case SMOOTHSTEP: EACH(smoothstep(a[i], b[i], c[i])); break;
    default:       EACH(step->number);
    }
}
/* clang-format on */

TC_VECTORISED const double *
tc_formula_run(const tc_formula *formula, const double *const *variables, int count, tc_lane *stack)
{
    const double *held[TC_FORMULA_STACK + 2];
    int height = 0;
    for (int i = 0; i < TC_COUNT_OF(held); i++)
        held[i] = *stack;
    TC_EACH (const instruction, step, formula->code) {
        height -= arity_of(step->op);
        if (step->op != VARIABLE)
            execute(step, held[height], held[height + 1], held[height + 2], count, stack[height]);
        held[height] = step->op == VARIABLE ? variables[(int)step->number] : stack[height];
        height++;
    }
    return *held;
}
