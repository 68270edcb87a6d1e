package org.concordsmt.core.interpreter;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.concordsmt.api.UnsupportedFeatureException;

/**
 * What the interpreter does for a command.
 *
 * @param body runs the command and returns its response, or empty where that is {@code success}
 */
record Handler(Role role, BiFunction<ScriptState, Call, Optional<String>> body) {
  /** For a command that is done once it has been read. */
  static final Handler NOTHING = action((state, call) -> {});

  static final Handler DECLARATION = action((state, call) -> state.stack.keep(call));

  static final Handler REFUSED_CONSTRAINT =
      constraint(
          (state, call) -> {
            throw new UnsupportedFeatureException(
                "the command " + call.name() + " is not supported");
          });

  /** What a command means for the rest of the script. */
  enum Role {
    /** It changes the state, and if it fails it changes nothing. */
    ACTION,
    /** If it fails, the stack is weaker than the script means it to be. */
    CONSTRAINT,
    /** If it fails, there is no last result. */
    CHECK,
    /** It only asks something, and is skipped for a listener that wants verdicts alone. */
    QUERY
  }

  static Handler action(BiConsumer<ScriptState, Call> action) {
    return silent(Role.ACTION, action);
  }

  static Handler constraint(BiConsumer<ScriptState, Call> action) {
    return silent(Role.CONSTRAINT, action);
  }

  /** Takes an action that tells whether it is supported. */
  static Handler setting(BiPredicate<ScriptState, Call> action) {
    return new Handler(
        Role.ACTION,
        (state, call) ->
            action.test(state, call) ? Optional.empty() : Optional.of(Responses.UNSUPPORTED));
  }

  static Handler check(BiFunction<ScriptState, Call, String> response) {
    return new Handler(Role.CHECK, response.andThen(Optional::of));
  }

  static Handler query(BiFunction<ScriptState, Call, String> response) {
    return new Handler(Role.QUERY, response.andThen(Optional::of));
  }

  /** Takes a query without arguments. */
  static Handler query(Function<ScriptState, String> response) {
    return query((state, call) -> response.apply(state));
  }

  private static Handler silent(Role role, BiConsumer<ScriptState, Call> action) {
    return new Handler(
        role,
        (state, call) -> {
          action.accept(state, call);
          return Optional.empty();
        });
  }
}
