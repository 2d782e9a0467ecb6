package io.ulam.model;

import io.ulam.formula.Area;

/** A rectangle of cells on the sheet at a position. */
public record SheetArea(int sheet, Area area) {}
