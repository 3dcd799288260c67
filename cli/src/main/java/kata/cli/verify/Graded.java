package kata.cli.verify;

import kata.cli.grading.Result;
import kata.cli.pack.Answer;

/** An answer, and what the grader made of it. */
public record Graded(Answer answer, Result result) {}
