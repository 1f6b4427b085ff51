/** From running text to sentences and tokens, and the spelling in which a token is looked up. */
package org.sarig.internal.text;
