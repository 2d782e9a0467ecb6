package io.ulam.symbolic;

import java.util.List;

/** Several ranges: a union, or the same cells on a run of sheets. */
public record Areas(List<Range> ranges) implements Term {}
