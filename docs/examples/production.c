/* The production model from C: solved, edited, solved again, and another answer judged. */
#include <exactlp/exactlp.h>
#include <stdio.h>
#include <stdlib.h>

static void check(exactlp_problem* problem, exactlp_code code) {
  if (code == EXACTLP_OK) return;
  fprintf(stderr, "%s\n", exactlp_message(problem));
  exactlp_free(problem);
  exit(EXIT_FAILURE);
}

static exactlp_numbers texts(const char* const* values) {
  const exactlp_numbers numbers = {values, NULL};
  return numbers;
}

static void build(exactlp_problem* problem) {
  const exactlp_numbers none = {NULL, NULL};
  const exactlp_matrix empty = {NULL, NULL, none};
  const char* const columns[] = {"x", "y"};
  const char* const lower[] = {"0", "0"};
  const char* const upper[] = {"inf", "12"};
  const char* const costs[] = {"4", "3"};
  check(problem,
        exactlp_add_columns(problem, 2, columns, texts(lower), texts(upper), texts(costs), empty));

  const char* const rows[] = {"labour", "energy"};
  const char* const sides[] = {"16", "36"};
  const int starts[] = {0, 2, 4};
  const int indices[] = {0, 1, 0, 1};
  const char* const values[] = {"1", "1", "3", "1"};
  const exactlp_matrix entries = {starts, indices, texts(values)};
  check(problem, exactlp_add_rows(problem, 2, rows, none, texts(sides), entries));
  check(problem, exactlp_set_objective(problem, 1, none));
}

int main(void) {
  exactlp_problem* problem = exactlp_new();
  if (problem == NULL) return EXIT_FAILURE;
  build(problem);

  exactlp_status status = EXACTLP_STOPPED;
  const char* text = NULL;
  check(problem, exactlp_solve(problem, &status)); /* Already verified. */
  check(problem, exactlp_get_text(problem, EXACTLP_OBJECTIVE, 0, &text));
  printf("%s ", text);

  /* As many more hours of labour as an hour is worth, in GMP's rationals. The solve is warm. */
  const int labour = 0;
  mpq_t hours;
  mpq_init(hours);
  check(problem, exactlp_get_rational(problem, EXACTLP_DUAL, labour, hours));
  mpz_addmul_ui(mpq_numref(hours), mpq_denref(hours), 16);
  const exactlp_numbers none = {NULL, NULL};
  const exactlp_numbers side = {NULL, hours};
  check(problem, exactlp_set_sides(problem, 1, &labour, none, side));
  check(problem, exactlp_solve(problem, &status));
  check(problem, exactlp_get_rational(problem, EXACTLP_OBJECTIVE, 0, hours));
  gmp_printf("%Qd ", hours);
  mpq_clear(hours);

  const char* const old_optimum[] = {"10", "6"};
  exactlp_verdict verdict = EXACTLP_UNDECIDED;
  check(problem, exactlp_certify(problem, EXACTLP_OPTIMAL, texts(old_optimum), 0, &verdict));
  puts(verdict == EXACTLP_REFUTED ? "refuted" : "not refuted");

  exactlp_free(problem);
  return EXIT_SUCCESS;
}
