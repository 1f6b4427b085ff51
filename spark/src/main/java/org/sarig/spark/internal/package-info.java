/** What runs on the executors. */
package org.sarig.spark.internal;
