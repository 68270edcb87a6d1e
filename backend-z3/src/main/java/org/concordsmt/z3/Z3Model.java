package org.concordsmt.z3;

import com.google.common.primitives.Longs;
import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_ast_kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;

/** One model of Z3, read into formulas without free symbols. */
final class Z3Model extends Z3Importer {

  private final long model;
  private final LongBinaryOperator tidy;
  private final Z3Translator translator;
  private final OpenResultTables openResults;

  /** The elements of each declared sort, in the order of their indices. */
  private final Map<Sort<?>, Map<Long, Integer>> elements = new HashMap<>();

  private final Map<Value, Long> elementTerms = new HashMap<>();

  /** Takes a rewriting of each function that is asked for, from its declaration and its body. */
  Z3Model(Z3Symbols symbols, long model, LongBinaryOperator tidy) {
    super(symbols);
    this.tidy = tidy;
    this.model = model;
    Native.modelIncRef(z3, model);
    this.openResults = new OpenResultTables(symbols, model, this::evaluate);
    this.translator =
        new Z3Translator(symbols) {
          @Override
          long literal(Value value) {
            Long element = elementTerms.get(value);
            return element != null ? element : super.literal(value);
          }
        };
  }

  void release() {
    Native.modelDecRef(z3, model);
  }

  /** Returns the value of each formula, or empty where it has no standard form. */
  List<Optional<Formula>> values(List<Formula> formulas) {
    List<Optional<Formula>> values = new ArrayList<>(formulas.size());
    for (Formula formula : formulas) {
      long held = heldLiteral(formula);
      Optional<Formula> value = held == 0 ? null : symbols.literals.get(held);
      if (value == null) {
        value = value(formula);
        if (held != 0 && (Native.isNumeralAst(z3, held) || Native.getBoolValue(z3, held) != 0)) {
          symbols.literals.put(held, value);
        }
      }
      values.add(value);
    }
    return values;
  }

  /** Returns what the model holds for a variable whose value is most likely a literal, or 0. */
  private long heldLiteral(Formula formula) {
    SortKind kind = formula.sort().kind();
    return formula.op() == Op.VARIABLE
            && (kind == SortKind.BOOLEAN || kind == SortKind.BITVECTOR || kind == SortKind.INTEGER)
        ? Native.modelGetConstInterp(z3, model, symbols.declaration(formula))
        : 0;
  }

  private Optional<Formula> value(Formula formula) {
    try {
      Sort<?> sort = formula.sort();
      long term = translator.translate(formula);
      Formula value =
          switch (sort.kind()) {
            case FUNCTION ->
                asFunction(
                    formula(symbols.isDeclaration(term) ? lambda(term, sort) : evaluate(term)));
            case SET -> set(evaluate(term), sort);
            default ->
                formula.op() == Op.VARIABLE ? constant(term) : application(formula.op(), term);
          };
      return value.sort().equals(sort) ? Optional.of(value) : Optional.empty();
    } catch (UnsupportedFeatureException | SortMismatchException inexpressible) {
      return Optional.empty();
    }
  }

  private Formula application(Op op, long term) {
    long listed = openResults.find(op, term);
    return formula(listed == 0 ? evaluate(term) : listed);
  }

  /** Prefers what the model holds to Z3's evaluation of it, which errs on equations of arrays. */
  private Formula constant(long term) {
    try {
      return formula(interpretation(term));
    } catch (UnsupportedFeatureException | SortMismatchException inexpressible) {
      return formula(evaluate(term));
    }
  }

  private long interpretation(long constant) {
    long held = Native.modelGetConstInterp(z3, model, Native.getAppDecl(z3, constant));
    return held == 0 ? evaluate(constant) : held;
  }

  Optional<List<Formula>> universe(Sort<?> sort) {
    long handle = symbols.sorts.handle(sort);
    if (IntStream.range(0, Native.modelGetNumSorts(z3, model))
        .noneMatch(i -> Native.modelGetSort(z3, model, i) == handle)) {
      return Optional.empty();
    }
    return Optional.of(
        symbols.elements(Native.modelGetSortUniverse(z3, model, handle)).stream()
            .map(this::formula)
            .toList());
  }

  private long evaluate(long term) {
    Native.LongPtr result = new Native.LongPtr();
    if (!Native.modelEval(z3, model, term, true, result)) {
      throw inexpressible("no value");
    }
    return result.value;
  }

  private long lambda(long function, Sort<?> sort) {
    long[] parameters = symbols.freshConstants(symbols.sorts.handles(sort.parameterSorts()));
    return Native.mkLambdaConst(
        z3,
        parameters.length,
        parameters,
        tidy.applyAsLong(function, interpret(function, parameters)));
  }

  /** Returns what the model makes of a function's application, as a chain of choices. */
  private long interpret(long function, long[] arguments) {
    long table = Native.modelGetFuncInterp(z3, model, function);
    if (table == 0) {
      return anyValue(function);
    }
    Native.funcInterpIncRef(z3, table);
    long otherwise = Native.funcInterpGetElse(z3, table);
    long[] result = {
      otherwise == 0
          ? anyValue(function)
          : Native.substituteVars(z3, otherwise, arguments.length, arguments)
    };
    OpenResultTables.forEachEntry(
        z3,
        table,
        (point, value) -> result[0] = choose(arguments, Longs.toArray(point), value, result[0]));
    Native.funcInterpDecRef(z3, table);
    return result[0];
  }

  private long anyValue(long function) {
    return evaluate(Native.mkFreshConst(z3, "any", Native.getRange(z3, function)));
  }

  @Override
  long expand(long term, long declaration) {
    long[] arguments = operands(term);
    long meaning = arguments.length == 0 ? interpretation(term) : interpret(declaration, arguments);
    return meaning == term ? 0 : meaning;
  }

  @Override
  Formula importElement(long term, Sort<?> sort) {
    Map<Long, Integer> known = elements.computeIfAbsent(sort, key -> new HashMap<>());
    Value element = new ElementValue(sort, known.computeIfAbsent(term, key -> known.size()));
    elementTerms.put(element, term);
    return FORMULAS.makeValue(element);
  }

  /** Reads a set. Where its sort cannot be listed, it holds only elements that its term names. */
  private Formula set(long array, Sort<?> sort) {
    Set<Long> candidates = new LinkedHashSet<>(symbols.listValues(sort.elementSort()));
    long elementSort = symbols.sorts.handle(sort.elementSort());
    Set<Long> seen = new HashSet<>();
    for (Deque<Long> pending = new ArrayDeque<>(List.of(array)); !pending.isEmpty(); ) {
      long term = pending.pop();
      if (Native.isApp(z3, term)) {
        if (Native.getSort(z3, term) == elementSort && Native.isGround(z3, term)) {
          candidates.add(term);
        }
        Longs.asList(operands(term)).stream().filter(seen::add).forEach(pending::push);
      } else if (Native.getAstKind(z3, term) == Z3_ast_kind.Z3_QUANTIFIER_AST.toInt()) {
        pending.push(Native.getQuantifierBody(z3, term));
      }
    }
    Formula set = FORMULAS.makeTerm(Op.SET_EMPTY, List.of(), sort, List.of());
    for (long element : candidates) {
      if (Native.getBoolValue(z3, evaluate(Native.mkSelect(z3, array, element))) > 0) {
        set = FORMULAS.makeTerm(Op.SET_INSERT, formula(element), set);
      }
    }
    return set;
  }
}
