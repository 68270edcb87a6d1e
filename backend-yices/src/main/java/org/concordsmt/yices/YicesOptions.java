package org.concordsmt.yices;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.sri.yices.Yices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverOption;

/**
 * The options of Yices, which its interface sets but does not list. Their defaults depend on the
 * logic.
 */
final class YicesOptions {
  /** These simplify assertions, and belong to the context. All others steer the search. */
  private static final List<String> OF_THE_CONTEXT =
      words(
          "arith-elim assert-ite-bounds break-symmetries bvarith-elim eager-arith-lemmas flatten keep-ite learn-eq var-elim");

  private static final Map<SolverOption.Type, List<String>> OF_THE_SEARCH =
      ImmutableMap.of(
          SolverOption.Type.BOOLEAN,
          words(
              "cache-tclauses dyn-ack dyn-bool-ack fast-restarts icheck optimistic-final-check simplex-adjust simplex-prop"),
          SolverOption.Type.INTEGER,
          words(
              "aux-eq-quota bland-threshold c-threshold d-threshold dyn-ack-threshold dyn-bool-ack-threshold icheck-period max-ack max-bool-ack "
                  + "max-extensionality max-interface-eqs max-update-conflicts prop-threshold r-threshold random-seed tclause-size"),
          SolverOption.Type.REAL,
          words(
              "aux-eq-ratio c-factor clause-decay d-factor r-factor r-fraction randomness var-decay"),
          SolverOption.Type.CHOICE,
          words("branching"));

  private static final List<String> BRANCHING =
      words("default negative positive theory th-neg th-pos");

  private YicesOptions() {}

  private static List<String> words(String text) {
    return Splitter.on(' ').splitToList(text);
  }

  static void set(long context, long parameters, String name, String value) {
    if (OF_THE_CONTEXT.contains(name)) {
      switch (value) {
        case "true" -> YicesTranslator.checked(Yices.contextEnableOption(context, name));
        case "false" -> YicesTranslator.checked(Yices.contextDisableOption(context, name));
        default ->
            throw new InvalidArgumentException(
                "option " + name + " of yices takes true or false, not " + value);
      }
    } else if (OF_THE_SEARCH.values().stream().noneMatch(names -> names.contains(name))) {
      throw new InvalidArgumentException("yices has no option " + name);
    } else if (Yices.setParam(parameters, name, value) < 0) {
      throw new InvalidArgumentException(
          "option " + name + " of yices does not take the value " + value);
    }
  }

  static List<SolverOption> describe(Map<String, String> chosen) {
    List<SolverOption> all = new ArrayList<>();
    OF_THE_CONTEXT.forEach(
        name ->
            all.add(
                describe(name, SolverOption.Type.BOOLEAN, "simplification of assertions", chosen)));
    OF_THE_SEARCH.forEach(
        (type, names) ->
            names.forEach(
                name -> all.add(describe(name, type, "parameter of the search", chosen))));
    return all;
  }

  private static SolverOption describe(
      String name, SolverOption.Type type, String kind, Map<String, String> chosen) {
    return new SolverOption(
        name,
        type,
        Optional.empty(),
        Optional.ofNullable(chosen.get(name)),
        Optional.empty(),
        Optional.empty(),
        type == SolverOption.Type.CHOICE ? BRANCHING : List.of(),
        kind);
  }
}
