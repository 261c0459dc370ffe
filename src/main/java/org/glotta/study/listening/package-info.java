/**
 * Internal. Blind listening tests: their design, their web page, the answers, and the statistics.
 */
package org.glotta.study.listening;
