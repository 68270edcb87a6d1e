package org.concordsmt.z3;

import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_param_kind;
import java.util.Locale;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.spi.SessionSettings;

/** Hands the seed and the user's options to one solver, typed as Z3 wants them. */
final class Z3Options {
  private Z3Options() {}

  static void apply(long context, long solver, SessionSettings settings) {
    long parameters = newParameters(context);
    // Compacting inlines helper functions, which takes far longer than reading them as they are.
    Native.paramsSetBool(context, parameters, Native.mkStringSymbol(context, "compact"), false);
    settings
        .seed()
        .ifPresent(
            seed ->
                Native.paramsSetUint(
                    context,
                    parameters,
                    Native.mkStringSymbol(context, "random_seed"),
                    Long.hashCode(seed)));
    if (!settings.options().isEmpty()) {
      long descriptions = Native.solverGetParamDescrs(context, solver);
      Native.paramDescrsIncRef(context, descriptions);
      settings
          .options()
          .forEach((name, value) -> set(context, parameters, descriptions, name, value));
      Native.paramDescrsDecRef(context, descriptions);
    }
    Native.solverSetParams(context, solver, parameters);
    Native.paramsDecRef(context, parameters);
  }

  static void applyToOptimizer(long context, long optimizer) {
    long parameters = newParameters(context);
    Native.optimizeSetParams(context, optimizer, parameters);
    Native.paramsDecRef(context, parameters);
  }

  /** Unless told otherwise, Z3 takes the process's handler of Ctrl-C for the time of a search. */
  private static long newParameters(long context) {
    long parameters = Native.mkParams(context);
    Native.paramsIncRef(context, parameters);
    Native.paramsSetBool(context, parameters, Native.mkStringSymbol(context, "ctrl_c"), false);
    return parameters;
  }

  /** Makes each check end in unknown after so many conflicts, with no second try by tactics. */
  static void limitConflicts(long context, long solver, int conflicts) {
    long parameters = newParameters(context);
    Native.paramsSetUint(
        context, parameters, Native.mkStringSymbol(context, "max_conflicts"), conflicts);
    Native.paramsSetUint(context, parameters, Native.mkStringSymbol(context, "solver2_unknown"), 0);
    Native.solverSetParams(context, solver, parameters);
    Native.paramsDecRef(context, parameters);
  }

  private static void set(
      long context, long parameters, long descriptions, String name, String value) {
    String fullName = name.toLowerCase(Locale.ROOT).replace('-', '_');
    long key = Native.mkStringSymbol(context, fullName);
    if (kind(context, descriptions, key) == Z3_param_kind.Z3_PK_INVALID) {
      // A solver knows the options of its modules without the module's name.
      key =
          Native.mkStringSymbol(
              context,
              fullName.replaceFirst(
                  "^(smt|sat|nlsat|solver|combined_solver|rewriter|model)\\.", ""));
    }
    try {
      switch (kind(context, descriptions, key)) {
        case Z3_PK_BOOL -> {
          if (!value.equals("true") && !value.equals("false")) {
            throw new InvalidArgumentException(
                "option " + name + " of z3 takes true or false, not " + value);
          }
          Native.paramsSetBool(context, parameters, key, value.equals("true"));
        }
        case Z3_PK_UINT ->
            Native.paramsSetUint(context, parameters, key, Integer.parseUnsignedInt(value));
        case Z3_PK_DOUBLE ->
            Native.paramsSetDouble(context, parameters, key, Double.parseDouble(value));
        case Z3_PK_SYMBOL, Z3_PK_STRING ->
            Native.paramsSetSymbol(context, parameters, key, Native.mkStringSymbol(context, value));
        default ->
            throw new InvalidArgumentException(
                "z3 has no option " + name + " that holds for a single solver");
      }
    } catch (NumberFormatException e) {
      throw new InvalidArgumentException(
          "option " + name + " of z3 takes a number that is not negative, not " + value, e);
    }
  }

  private static Z3_param_kind kind(long context, long descriptions, long key) {
    return Z3_param_kind.fromInt(Native.paramDescrsGetKind(context, descriptions, key));
  }
}
