package org.concordsmt.cvc5;

import com.google.common.collect.ForwardingMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.github.cvc5.Solver;
import io.github.cvc5.SymbolManager;
import io.github.cvc5.TermManager;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * Owns the binding's objects that are created during its calls.
 *
 * <p>The binding lists every object in one static, unsynchronised map, and frees none by itself.
 * {@link #install} replaces that map by one that hands each new object to the arena in whose call
 * the thread is. Other users of the binding keep the original map.
 */
final class Arena {
  private static final ThreadLocal<@Nullable Arena> CURRENT = new ThreadLocal<>();
  private static @Nullable Method delete;

  private final List<Object> recent = new ArrayList<>();
  private final Set<Object> spared = Sets.newIdentityHashSet();
  private final List<Object> kept = new ArrayList<>();

  @SuppressWarnings("unchecked") // The binding's map is keyed by address.
  static void install() {
    try {
      Field registry = Class.forName("io.github.cvc5.Context").getDeclaredField("abstractPointers");
      Method method = Class.forName("io.github.cvc5.AbstractPointer").getMethod("deletePointer");
      registry.setAccessible(true);
      method.setAccessible(true);
      registry.set(null, new Registry((Map<Long, Object>) registry.get(null)));
      delete = method;
    } catch (ClassNotFoundException e) {
      throw new SolverUnavailableException(
          "cvc5 cannot load: add its Java binding, io.github.cvc5:cvc5:1.3.2-1", e);
    } catch (ReflectiveOperationException | InaccessibleObjectException | ClassCastException e) {
      throw new SolverUnavailableException(
          "cvc5 cannot load: this Java binding tracks its objects in a way that Concord cannot make thread-safe ("
              + e
              + "); use io.github.cvc5:cvc5:1.3.2-1",
          e);
    }
  }

  /** Runs an action, and then frees what it created but did not {@link #keep}. */
  <T> T call(Supplier<T> action) {
    Arena outer = CURRENT.get();
    if (outer == this) {
      return action.get();
    }
    CURRENT.set(this);
    try {
      return action.get();
    } finally {
      Lists.reverse(recent).stream()
          .filter(object -> !spared.contains(object))
          .forEach(Arena::free);
      recent.clear();
      spared.clear();
      CURRENT.set(outer);
    }
  }

  /** Lets an object of the current call live until {@link #close}. */
  <T> T keep(T object) {
    kept.add(detach(object));
    return object;
  }

  /** Leaves the freeing of an object of the current call to the caller. */
  <T> T detach(T object) {
    spared.add(object);
    return object;
  }

  /** Frees the kept objects, the newest first. */
  void close() {
    call(() -> recent.addAll(kept));
    kept.clear();
  }

  /** The binding ignores an object that has been freed before. */
  private static void free(Object object) {
    try {
      Objects.requireNonNull(delete).invoke(object);
    } catch (ReflectiveOperationException e) {
      throw new SolverException("cvc5 could not free an object", e);
    }
  }

  private static final class Registry extends ForwardingMap<Long, Object> {
    private final Map<Long, Object> original;

    /** The addresses of the arenas' objects of those classes that may be borrowed. */
    private final Set<Long> owned = ConcurrentHashMap.newKeySet();

    Registry(Map<Long, Object> original) {
      this.original = original;
    }

    @Override
    protected Map<Long, Object> delegate() {
      return original;
    }

    @Override
    public @Nullable Object put(Long address, Object object) {
      Arena arena = CURRENT.get();
      if (mayBeBorrowed(object)) {
        if (owned.contains(address) || (arena != null && isLive(original.get(address)))) {
          return null;
        }
        if (arena != null) {
          owned.add(address);
        }
      }
      if (arena == null) {
        return original.put(address, object);
      }
      arena.recent.add(object);
      return null;
    }

    @Override
    public @Nullable Object remove(@Nullable Object address) {
      owned.remove(address);
      return CURRENT.get() == null ? original.remove(address) : null;
    }

    /**
     * Getters such as {@code Solver.getTermManager} wrap an address that has an owner already. The
     * second wrapper belongs to nobody.
     */
    private static boolean mayBeBorrowed(Object object) {
      return object instanceof TermManager
          || object instanceof Solver
          || object instanceof SymbolManager;
    }

    private static boolean isLive(@Nullable Object object) {
      return (object instanceof TermManager terms && terms.getPointer() != 0)
          || (object instanceof Solver solver && solver.getPointer() != 0)
          || (object instanceof SymbolManager symbols && symbols.getPointer() != 0);
    }
  }
}
