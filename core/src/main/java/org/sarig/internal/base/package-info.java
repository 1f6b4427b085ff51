/**
 * Small tools that know nothing of language: hashes, counters, and the one policy by which large
 * things are shared.
 */
package org.sarig.internal.base;
