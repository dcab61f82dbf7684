package io.github.cfnunit.internal.tree;

/** A null, which the service refuses almost everywhere. */
public record Null(Origin origin) implements Node {}
