/**
 * Stations from rows and columns, whatever holds them. {@link
 * org.sinrlab.formats.builtin.table.Columns} is the one place that decides which column is what.
 * Not part of the API.
 */
@NullMarked
package org.sinrlab.formats.builtin.table;

import org.jspecify.annotations.NullMarked;
