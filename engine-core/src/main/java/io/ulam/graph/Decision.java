package io.ulam.graph;

import java.io.Serializable;

/**
 * One decision variable.
 *
 * @param index its place among the model's decisions, from 0
 * @param recourse whether it is chosen after the uncertainty is known
 */
public record Decision(int index, boolean recourse) implements Serializable {}
