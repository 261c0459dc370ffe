/** Internal. The generation process model of F0 (Fujisaki). */
package org.glotta.prosody.fujisaki;
