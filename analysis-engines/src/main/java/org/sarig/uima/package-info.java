/** The annotators. They talk through the CAS alone, so others may stand between them. */
package org.sarig.uima;
