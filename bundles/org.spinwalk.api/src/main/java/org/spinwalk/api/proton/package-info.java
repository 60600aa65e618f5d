/** Proton spin systems as graphs: finding them among the peaks, and recognising which residues they could be. */
package org.spinwalk.api.proton;
