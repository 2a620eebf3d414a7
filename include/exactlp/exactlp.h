/* The C interface, in libexactlp-c. docs/c.md is its manual.
 *
 * Every call that can fail returns a code, and leaves a message with its problem. A call that fails
 * changes nothing else. One problem serves one thread at a time; separate problems share nothing.
 */
#ifndef EXACTLP_H
#define EXACTLP_H

#include <gmp.h>

#ifdef __cplusplus
extern "C" {
#endif
/* NOLINTBEGIN(modernize-*, readability-identifier-naming): this is C. */

/* A model, its options, its last basis and its last answer. */
typedef struct exactlp_problem exactlp_problem;

typedef enum {
  EXACTLP_OK = 0,
  EXACTLP_BAD_REQUEST = 1, /* An argument, or a question that does not fit the answer. */
  EXACTLP_BAD_FILE = 2,    /* A file that cannot be read. */
  EXACTLP_NO_MEMORY = 3,
  EXACTLP_BUG = 4 /* Such as an answer that failed verification, and is withheld. */
} exactlp_code;

typedef enum {
  EXACTLP_OPTIMAL = 0,
  EXACTLP_INFEASIBLE = 1,
  EXACTLP_UNBOUNDED = 2,
  EXACTLP_STOPPED = 3 /* By a limit. Nothing is claimed but an integer model's range. */
} exactlp_status;

typedef enum {
  EXACTLP_CONFIRMED = 0,
  EXACTLP_WITHIN_TOLERANCE = 1,
  EXACTLP_REFUTED = 2,
  EXACTLP_UNDECIDED = 3
} exactlp_verdict;

typedef enum {
  EXACTLP_OBJECTIVE = 0,   /* These three ignore the index. */
  EXACTLP_LOWER_BOUND = 1, /* The proven range of the optimum. Its ends may be infinite. */
  EXACTLP_UPPER_BOUND = 2,
  EXACTLP_VALUE = 3,        /* By column. */
  EXACTLP_REDUCED_COST = 4, /* By column. */
  EXACTLP_RAY = 5,          /* By column. */
  EXACTLP_ACTIVITY = 6,     /* By row. */
  EXACTLP_DUAL = 7,         /* By row: the objective's change per unit of its side. */
  EXACTLP_FARKAS = 8        /* By row. */
} exactlp_item;

/* An array of numbers, in at most one of two forms. With neither, or for a NULL among the texts, a
 * lower bound is -inf, an upper bound inf, and anything else 0. */
typedef struct {
  const char* const* texts; /* Such as "12", "-0.1", "2.5e-3", "1/3" and "inf". */
  mpq_srcptr rationals;     /* An array of mpq_t. 1/0 and -1/0 are the infinities. */
} exactlp_numbers;

/* Sparse lines: line k has the entries from starts[k] up to starts[k + 1]. With `starts` NULL they
 * are empty. Everything is counted from 0. */
typedef struct {
  const int* starts;
  const int* indices;
  exactlp_numbers values;
} exactlp_matrix;

const char* exactlp_version(void);

/* An empty problem that minimises, or NULL if there is no memory. */
exactlp_problem* exactlp_new(void);
void exactlp_free(exactlp_problem* problem);

/* The cause of the last call's failure, or else its notes or reason. Never NULL. This and any other
 * text that a call gives lasts until the next call that returns a code. */
const char* exactlp_message(const exactlp_problem* problem);

/* Sets one of the options in the manual, such as "time_limit". NULL restores its default. */
exactlp_code exactlp_set_option(exactlp_problem* problem, const char* name, const char* value);

/* Building and editing. Each drops the answer and keeps the basis. `names` may be NULL. */

exactlp_code exactlp_add_columns(exactlp_problem* problem, int count, const char* const* names,
                                 exactlp_numbers lower, exactlp_numbers upper,
                                 exactlp_numbers costs, exactlp_matrix entries);
exactlp_code exactlp_add_rows(exactlp_problem* problem, int count, const char* const* names,
                              exactlp_numbers lower, exactlp_numbers upper, exactlp_matrix entries);
/* Later columns, or rows, move down to fill the gaps. */
exactlp_code exactlp_remove_columns(exactlp_problem* problem, int count, const int* columns);
exactlp_code exactlp_remove_rows(exactlp_problem* problem, int count, const int* rows);
exactlp_code exactlp_set_bounds(exactlp_problem* problem, int count, const int* columns,
                                exactlp_numbers lower, exactlp_numbers upper);
exactlp_code exactlp_set_sides(exactlp_problem* problem, int count, const int* rows,
                               exactlp_numbers lower, exactlp_numbers upper);
exactlp_code exactlp_set_costs(exactlp_problem* problem, int count, const int* columns,
                               exactlp_numbers costs);
exactlp_code exactlp_set_coefficients(exactlp_problem* problem, int count, const int* rows,
                                      const int* columns, exactlp_numbers values);
exactlp_code exactlp_set_integer(exactlp_problem* problem, int count, const int* columns,
                                 int is_integer);
/* `constant` is one number. */
exactlp_code exactlp_set_objective(exactlp_problem* problem, int maximize,
                                   exactlp_numbers constant);

int exactlp_column_count(const exactlp_problem* problem);
int exactlp_row_count(const exactlp_problem* problem);
exactlp_code exactlp_column_name(exactlp_problem* problem, int column, const char** name);
exactlp_code exactlp_row_name(exactlp_problem* problem, int row, const char** name);

/* Solves from the last basis. The answer has passed the checker. */
exactlp_code exactlp_solve(exactlp_problem* problem, exactlp_status* status);
/* Stops the solve or certification that is running, or else the next one. Any thread, or a signal
 * handler, may call this. */
void exactlp_interrupt(exactlp_problem* problem);

/* One number of the answer, in lowest terms. `value` has been initialised. */
exactlp_code exactlp_get_text(exactlp_problem* problem, exactlp_item item, int index,
                              const char** text);
exactlp_code exactlp_get_rational(exactlp_problem* problem, exactlp_item item, int index,
                                  mpq_ptr value);

/* Checks a proof exactly, with no solving: a point and its duals, a Farkas vector as `by_row`, or a
 * point and a ray. If it does not hold, the message says why. */
exactlp_code exactlp_verify(exactlp_problem* problem, exactlp_status status, exactlp_numbers point,
                            exactlp_numbers by_row, exactlp_numbers ray, int* holds);
/* The same for a certificate file, which may be an integer model's. */
exactlp_code exactlp_verify_file(exactlp_problem* problem, const char* path, int* holds);

/* Judges another solver's status and its point, if it has one, which was rounded to `digits`
 * significant digits. The message gives the reason, and the truth becomes the answer. */
exactlp_code exactlp_certify(exactlp_problem* problem, exactlp_status status, exactlp_numbers point,
                             int digits, exactlp_verdict* verdict);
/* The same for a solver's solution or basis file. */
exactlp_code exactlp_certify_file(exactlp_problem* problem, const char* path,
                                  exactlp_verdict* verdict);
/* The status of the answer that a solve or a certification left. */
exactlp_code exactlp_get_status(exactlp_problem* problem, exactlp_status* status);

/* Replaces the model with that of an MPS or LP file. The message has the notes, a line each. */
exactlp_code exactlp_read_model(exactlp_problem* problem, const char* path);
/* As the name's ending says: .lp, .mps or .qps, and then perhaps .gz or .bz2. */
exactlp_code exactlp_write_model(exactlp_problem* problem, const char* path);
exactlp_code exactlp_write_certificate(exactlp_problem* problem, const char* path);

/* NOLINTEND(modernize-*, readability-identifier-naming) */
#ifdef __cplusplus
}
#endif

#endif
