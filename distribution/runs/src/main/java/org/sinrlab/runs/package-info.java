/**
 * The one way into a run, shared by the command line, sweeps and the contract kit. {@link
 * org.sinrlab.runs.RunOptions} declares the options, a {@link org.sinrlab.runs.RunSpec} holds their
 * values, and a {@link org.sinrlab.runs.RunBuilder} makes a run of it. This package is not part of
 * the API.
 */
@NullMarked
package org.sinrlab.runs;

import org.jspecify.annotations.NullMarked;
