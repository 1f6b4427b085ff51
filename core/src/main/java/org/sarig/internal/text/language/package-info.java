/** What segmentation and spelling ask of a language: {@code Language}, and the types in it. */
package org.sarig.internal.text.language;
