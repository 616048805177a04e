package org.sinrlab.formats;

/**
 * A value as a file spells it, and its place there.
 *
 * @param text the value
 * @param line from 1
 * @param column from 1: the field's number in a row, or the character's in XML and JSON
 */
public record Field(String text, int line, int column) {}
