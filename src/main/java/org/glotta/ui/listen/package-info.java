/** Internal. The Listen workspace: making listening tests, taking them, and their results. */
package org.glotta.ui.listen;
