package org.concordsmt.z3;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Maps;
import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_ast_kind;
import com.microsoft.z3.enumerations.Z3_symbol_kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.spi.SessionSettings;
import org.jspecify.annotations.Nullable;

/** The declarations of one context, which its translators and importers share. */
final class Z3Symbols {
  final long context;
  final Z3Sorts sorts;

  /** The declarations of each group of recursive functions, by the children that define it. */
  final Map<List<Formula>, long[]> recursiveGroups = new HashMap<>();

  /** The values of the literals that models have held. Large models have few different ones. */
  final Map<Long, Optional<Formula>> literals = new HashMap<>();

  private final SessionSettings settings;
  private final Map<Formula, Long> declarations = new HashMap<>();
  private final Map<Formula, Long> handles = new HashMap<>();
  private final Map<Long, Formula> byDeclaration = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Long> builtIns = new HashMap<>();
  private final List<Long> axioms = new ArrayList<>();
  private final BiMap<Order, Integer> orders = HashBiMap.create();

  private record Order(Op kind, List<Integer> indices, Sort<?> sort) {}

  Z3Symbols(long context, SessionSettings settings) {
    this.context = context;
    this.settings = settings;
    this.sorts = new Z3Sorts(context);
  }

  /**
   * Returns the constant for a free or bound variable. For a function it returns a declaration,
   * unless functions are values: then they are arrays.
   */
  long handle(Formula variable) {
    Long known = handles.get(variable);
    if (known != null) {
      return known;
    }
    Sort<?> sort = variable.sort();
    boolean function =
        sort.kind() == SortKind.FUNCTION
            && variable.op() == Op.VARIABLE
            && !settings.features().contains(Feature.HIGHER_ORDER);
    long[] domain = function ? sorts.handles(sort.parameterSorts()) : new long[0];
    long range = sorts.handle(function ? sort.elementSort() : sort);
    long declaration =
        Native.mkFuncDecl(
            context, sorts.newSymbol(variable.name().orElseThrow()), domain.length, domain, range);
    long handle = function ? declaration : Native.mkApp(context, declaration, 0, domain);
    handles.put(variable, handle);
    declarations.put(variable, declaration);
    register(declaration, variable);
    if (sort.kind() == SortKind.SET) {
      keepFinite(handle, sort.elementSort());
    }
    return handle;
  }

  /** Returns the declaration of a variable. */
  long declaration(Formula variable) {
    if (!declarations.containsKey(variable)) {
      handle(variable);
    }
    return Objects.requireNonNull(declarations.get(variable));
  }

  /** Returns the declarations of the free symbols so far, which in Horn clauses are predicates. */
  List<Long> freeDeclarations() {
    return List.copyOf(
        Maps.filterKeys(declarations, symbol -> symbol.op() == Op.VARIABLE).values());
  }

  void register(long declaration, Formula symbol) {
    byDeclaration.put(declaration, symbol);
    symbol.name().ifPresent(names::add);
  }

  /** Makes a variable stand for one of Z3's own declarations, under a name that no other has. */
  void adopt(long declaration) {
    if (symbol(declaration) != null) {
      return;
    }
    long label = Native.getDeclName(context, declaration);
    String name =
        Native.getSymbolKind(context, label) == Z3_symbol_kind.Z3_INT_SYMBOL.toInt()
            ? "k!" + Native.getSymbolInt(context, label)
            : Native.getSymbolString(context, label);
    while (names.contains(name)) {
      name += "!";
    }
    List<Sort<?>> domain = new ArrayList<>();
    for (int i = 0; i < Native.getDomainSize(context, declaration); i++) {
      domain.add(sorts.sort(Native.getDomain(context, declaration, i)));
    }
    Sort<?> range = sorts.sort(Native.getRange(context, declaration));
    Sort<?> sort = domain.isEmpty() ? range : Sort.function(domain, range);
    register(declaration, Z3Importer.FORMULAS.makeVariable(sort, name));
  }

  /** Returns Z3's name for a declaration. */
  String name(long declaration) {
    return Native.getSymbolString(context, Native.getDeclName(context, declaration));
  }

  /** Returns the symbol that a declaration stands for, or null for one of Z3's own. */
  @Nullable Formula symbol(long declaration) {
    return byDeclaration.get(declaration);
  }

  private void keepFinite(long set, Sort<?> element) {
    if (!Collections.disjoint(
        settings.theories(),
        Set.of(Theory.QUANTIFIERS, Theory.RECURSIVE_FUNCTIONS, Theory.HIGHER_ORDER))) {
      throw Z3Sorts.unsupported("finite sets together with binders");
    }
    if (isVast(element)) {
      axioms.add(Native.mkNot(context, Native.mkArrayDefault(context, set)));
    } else if (listValues(element).isEmpty()) {
      throw Z3Sorts.unsupported("sets of " + element);
    }
  }

  /** Tells whether a formula without binders can never name all values of a sort. */
  private static boolean isVast(Sort<?> sort) {
    Set<Sort<?>> seen = new HashSet<>(Set.of(sort));
    for (Deque<Sort<?>> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      Sort<?> part = pending.pop();
      if (part.hasConstructors()) {
        List<Sort<?>> fields = new ArrayList<>();
        part.constructors()
            .forEach(
                constructor -> constructor.fields().forEach(field -> fields.add(field.sort())));
        if (fields.contains(sort)) {
          return true;
        }
        fields.stream().filter(seen::add).forEach(pending::push);
      } else if (switch (part.kind()) {
        case INTEGER, REAL, STRING, SEQUENCE, UNINTERPRETED -> true;
        case BITVECTOR, FLOATING_POINT -> part.width() >= 32;
        default -> false;
      }) {
        return true;
      }
    }
    return false;
  }

  /** Returns every value of a small sort: Booleans, narrow bit-vectors, enumerations. Else none. */
  List<Long> listValues(Sort<?> sort) {
    long handle = sorts.handle(sort);
    if (sort.kind() == SortKind.BITVECTOR && sort.width() <= 16) {
      return IntStream.range(0, 1 << sort.width())
          .mapToObj(i -> Native.mkInt(context, i, handle))
          .toList();
    }
    if (sort.hasConstructors()
        && sort.constructors().stream().allMatch(constructor -> constructor.fields().isEmpty())) {
      return IntStream.range(0, sort.constructors().size())
          .mapToLong(i -> Native.getDatatypeSortConstructor(context, handle, i))
          .mapToObj(constructor -> Native.mkApp(context, constructor, 0, new long[0]))
          .toList();
    }
    return sort.kind() == SortKind.BOOLEAN
        ? List.of(Native.mkFalse(context), Native.mkTrue(context))
        : List.of();
  }

  /** Returns the facts that every check must include. The list only grows. */
  List<Long> axioms() {
    return axioms;
  }

  /** Applies an operator that Z3's parser knows, but its C interface lacks. */
  long applyBuiltIn(String name, long... operands) {
    long[] operandSorts =
        Arrays.stream(operands).map(operand -> Native.getSort(context, operand)).toArray();
    long declaration =
        builtIns.computeIfAbsent(
            name + Arrays.toString(operandSorts), key -> parseBuiltIn(name, operandSorts));
    return Native.mkApp(context, declaration, operands.length, operands);
  }

  private long parseBuiltIn(String name, long[] operandSorts) {
    long[] none = {};
    long[] names = new long[operandSorts.length];
    long[] declarations = new long[names.length];
    StringBuilder application = new StringBuilder(name);
    for (int i = 0; i < names.length; i++) {
      names[i] = Native.mkStringSymbol(context, "operand!" + i);
      declarations[i] = Native.mkFuncDecl(context, names[i], 0, none, operandSorts[i]);
      application.append(" operand!").append(i);
    }
    String term = names.length == 0 ? name : "(" + application + ")";
    String script = "(assert (= " + term + " " + term + "))";
    long parsed =
        Native.parseSmtlib2String(
            context, script, 0, none, none, names.length, names, declarations);
    long equation = elements(parsed).get(0);
    return Native.getAppDecl(context, Native.getAppArg(context, equation, 0));
  }

  /** Returns the terms of a vector, which it frees. They live as long as the context. */
  List<Long> elements(long vector) {
    Native.astVectorIncRef(context, vector);
    List<Long> terms = new ArrayList<>();
    for (int i = 0, size = Native.astVectorSize(context, vector); i < size; i++) {
      terms.add(keep(Native.astVectorGet(context, vector, i)));
    }
    Native.astVectorDecRef(context, vector);
    return terms;
  }

  /** Makes a term that is only borrowed from its owner live as long as the context. */
  long keep(long term) {
    // Any call that builds a term hands it to the context, and substituting nothing builds the
    // same.
    return Native.substitute(context, term, 0, new long[0], new long[0]);
  }

  /** Numbers an order, since Z3 takes two with one index for the same, even on different sorts. */
  int orderId(Formula node) {
    return orders.computeIfAbsent(
        new Order(node.op(), node.indices(), node.children().get(0).sort()), key -> orders.size());
  }

  /** Returns the user's indices of the order with this number; empty if none has it. */
  Optional<List<Integer>> indicesOfOrder(int id) {
    return Optional.ofNullable(orders.inverse().get(id)).map(Order::indices);
  }

  long[] freshConstants(long[] sortHandles) {
    return Arrays.stream(sortHandles)
        .map(sort -> Native.mkFreshConst(context, "x", sort))
        .toArray();
  }

  boolean isDeclaration(long handle) {
    return Native.getAstKind(context, handle) == Z3_ast_kind.Z3_FUNC_DECL_AST.toInt();
  }
}
