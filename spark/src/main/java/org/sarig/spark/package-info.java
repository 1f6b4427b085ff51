/** Parsing on Spark: functions for a column of text, and a job for files. */
package org.sarig.spark;
