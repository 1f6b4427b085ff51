package org.sarig.internal.text.language;

/**
 * A letter that may be added to a key.
 *
 * @param after the index in the key of the character that it follows
 * @param odds above zero if it is more often written than not
 */
public record Insertion(int after, char letter, double odds) {}
