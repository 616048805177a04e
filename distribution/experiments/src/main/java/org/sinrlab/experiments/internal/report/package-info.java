/** A finished sweep's tables, figures and page. */
@NullMarked
package org.sinrlab.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
