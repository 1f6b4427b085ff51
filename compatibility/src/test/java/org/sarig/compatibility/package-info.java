/**
 * Checks the two promises of docs/compatibility.md against the folder {@code released}, which the
 * release itself wrote. Never write those files anew to make a test pass.
 */
package org.sarig.compatibility;
