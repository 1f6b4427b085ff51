/**
 * Makes the bundled Hebrew lexicon from an installed hspell. Nothing here runs while text is
 * parsed.
 */
package org.sarig.internal.analyzer.lexicon.hspell;
