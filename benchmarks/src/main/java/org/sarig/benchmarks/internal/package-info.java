/** The measurements of speed and memory. */
package org.sarig.benchmarks.internal;
