/**
 * JavaSMT's interfaces over Concord. The classes extend those that JavaSMT offers to authors of
 * solver bindings, so argument checks, visitors and default methods are JavaSMT's own.
 */
@NullMarked
package org.concordsmt.javasmt.bridge;

import org.jspecify.annotations.NullMarked;
