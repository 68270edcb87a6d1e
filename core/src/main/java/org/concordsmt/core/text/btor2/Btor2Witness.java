package org.concordsmt.core.text.btor2;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.Equations;
import org.concordsmt.core.formula.term.Term;

/**
 * Writes a trace in the witness format of BTOR2. It lists what the system leaves open, from which a
 * simulator works out the rest.
 */
public final class Btor2Witness {
  private final StringBuilder text = new StringBuilder("sat\n");

  private Btor2Witness() {}

  /** Returns the witness of a violation. */
  public static String of(TransitionSystem system, ModelChecker.Result violation) {
    if (!violation.result().isSat()) {
      throw new InvalidArgumentException(
          "only a violation has a witness, but the answer is " + violation.result());
    }
    List<Term> state =
        Term.listOf(Lists.transform(system.state(), TransitionSystem.StateVariable::current));
    Set<Term> initialised =
        Equations.split(system.initial(), Set.copyOf(state), Set.of()).definitions().keySet();
    Set<Term> updated = Equations.ofTransition(system).definitions().keySet();
    Btor2Witness witness = new Btor2Witness();
    witness.text.append('b').append(violation.property()).append('\n');
    for (int step = 0; step < violation.trace().size(); step++) {
      Map<Formula, Value> values = violation.trace().get(step);
      boolean first = step == 0;
      int[] open =
          IntStream.range(0, state.size())
              .filter(
                  i ->
                      first
                          ? !initialised.contains(state.get(i))
                          : !updated.contains(Term.of(system.state().get(i).next())))
              .toArray();
      if (first || open.length > 0) {
        witness.part("#" + step, state, open, values);
      }
      witness.part(
          "@" + step,
          system.inputs(),
          IntStream.range(0, system.inputs().size()).toArray(),
          values);
    }
    return witness.text.append(".\n").toString();
  }

  private void part(
      String frame,
      List<? extends Formula> variables,
      int[] positions,
      Map<Formula, Value> values) {
    text.append(frame).append('\n');
    for (int position : positions) {
      Formula variable = variables.get(position);
      Value value = values.get(variable);
      if (value == null) {
        throw new InvalidArgumentException("the trace is not of this system: it lacks " + variable);
      }
      // A name is a comment, and ends at a space or a line's end.
      String name = " " + variable.name().orElseThrow().replaceAll("[^!-:<-~]", "_") + frame + "\n";
      if (value instanceof ArrayValue array) {
        text.append(position).append(" [*] ").append(bits(array.defaultValue())).append(name);
        for (Map.Entry<Value, Value> cell : array.entries().entrySet()) {
          text.append(position + " [" + bits(cell.getKey()) + "] " + bits(cell.getValue()) + name);
        }
      } else {
        text.append(position).append(' ').append(bits(value)).append(name);
      }
    }
  }

  private static String bits(Value value) {
    if (value instanceof BitvectorValue vector) {
      return Strings.padStart(vector.unsigned().toString(2), vector.width(), '0');
    }
    if (value instanceof BooleanValue truth) {
      return truth.value() ? "1" : "0";
    }
    throw new UnsupportedFeatureException(
        "a witness of BTOR2 cannot hold a value of sort " + value.sort());
  }
}
