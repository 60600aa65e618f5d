/** Simulated data with a known answer. */
package org.spinwalk.api.simulate;
