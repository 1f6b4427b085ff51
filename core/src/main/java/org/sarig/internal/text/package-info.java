/**
 * From running text to sentences and tokens, and the spelling in which a token is looked up. What
 * depends on a language is asked of {@code language.Language}, which {@code hebrew} implements.
 */
package org.sarig.internal.text;
