package org.concordsmt.core.proof.kernel;

import static org.concordsmt.core.proof.kernel.Clauses.FALSE;
import static org.concordsmt.core.proof.kernel.Clauses.TRUE;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/** Boolean functions of literals. Each gate gets one variable, with the clauses that define it. */
final class Gates {
  private enum Kind {
    AND,
    XOR,
    ITE,
    MAJORITY
  }

  private record Gate(Kind kind, ImmutableIntArray inputs) {}

  private final Clauses clauses;
  private final Map<Gate, Integer> outputs = new HashMap<>();

  Gates(Clauses clauses) {
    this.clauses = clauses;
  }

  int fresh() {
    return clauses.newVariable();
  }

  private int gate(Kind kind, int[] inputs, IntConsumer definition) {
    return outputs.computeIfAbsent(
        new Gate(kind, ImmutableIntArray.copyOf(inputs)),
        unused -> {
          int output = fresh();
          definition.accept(output);
          return output;
        });
  }

  int and(int... literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    for (int literal : sorted) {
      if (literal == FALSE || Arrays.binarySearch(sorted, -literal) >= 0) {
        return FALSE;
      }
    }
    int size = 0;
    for (int literal : sorted) {
      if (literal != TRUE && (size == 0 || sorted[size - 1] != literal)) {
        sorted[size++] = literal;
      }
    }
    if (size < 2) {
      return size == 0 ? TRUE : sorted[0];
    }
    int[] inputs = Arrays.copyOf(sorted, size);
    return gate(
        Kind.AND,
        inputs,
        output -> {
          for (int input : inputs) {
            clauses.add(-output, input);
          }
          clauses.add(Words.concat(Words.not(inputs), output));
        });
  }

  int or(int... literals) {
    return -and(Words.not(literals));
  }

  int xor(int first, int second) {
    int a = Math.min(Math.abs(first), Math.abs(second));
    int b = Math.max(Math.abs(first), Math.abs(second));
    int sign = Integer.signum(first) * Integer.signum(second);
    if (a == b || a == TRUE) {
      return sign * (a == b ? FALSE : -b);
    }
    return sign * gate(Kind.XOR, new int[] {a, b}, output -> defineChoice(output, a, -b, b));
  }

  int ite(int condition, int then, int otherwise) {
    if (condition < 0) {
      return ite(-condition, otherwise, then);
    } else if (condition == TRUE || then == otherwise) {
      return then;
    } else if (then == -otherwise) {
      return xor(condition, otherwise);
    } else if (then < 0) {
      return -ite(condition, -then, -otherwise);
    } else if (then == TRUE || then == condition) {
      return or(condition, otherwise);
    } else if (otherwise == FALSE || otherwise == condition) {
      return and(condition, then);
    } else if (otherwise == TRUE || otherwise == -condition) {
      return or(-condition, then);
    }
    return gate(
        Kind.ITE,
        new int[] {condition, then, otherwise},
        output -> {
          defineChoice(output, condition, then, otherwise);
          // These two follow, but let the output propagate without the condition.
          clauses.add(-then, -otherwise, output);
          clauses.add(then, otherwise, -output);
        });
  }

  private void defineChoice(int output, int condition, int then, int otherwise) {
    clauses.add(-condition, -then, output);
    clauses.add(-condition, then, -output);
    clauses.add(condition, -otherwise, output);
    clauses.add(condition, otherwise, -output);
  }

  int majority(int... three) {
    for (int i = 0; i < 3; i++) {
      int a = three[(i + 1) % 3];
      int b = three[(i + 2) % 3];
      if (Math.abs(a) == Math.abs(b)) {
        return a == b ? a : three[i];
      } else if (Math.abs(three[i]) == TRUE) {
        return three[i] == TRUE ? or(a, b) : and(a, b);
      }
    }
    int[] inputs = three.clone();
    Arrays.sort(inputs);
    if (inputs[1] < 0) {
      return -majority(Words.not(inputs));
    }
    return gate(
        Kind.MAJORITY,
        inputs,
        output -> {
          for (int i = 0; i < 3; i++) {
            clauses.add(-inputs[i], -inputs[(i + 1) % 3], output);
            clauses.add(inputs[i], inputs[(i + 1) % 3], -output);
          }
        });
  }
}
