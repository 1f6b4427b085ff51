/** The measures: those of the CoNLL 2018 shared task, those of the papers, and Parseval. */
package org.sarig.internal.evaluation;
