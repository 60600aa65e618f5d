package org.spinwalk.api.placement;

/** What a site's score is made of, for the placers and links that need its parts. Each call is cheap. */
public interface SiteTyping {
    /** The probability that the candidate is of this residue's type, after its predecessor's (IPASS equation 6). */
    double probability(int residue, int candidate);

    /** How like the residue's usual shifts the candidate's are, from 0 to 1. */
    default double similarity(int residue, int candidate) {
        return probability(residue, candidate);
    }

    /** How many resonances placing the candidate would assign. */
    default int resonances(int candidate) {
        return 1;
    }

    /**
     * The part of the site's score that comes from what the candidate expects of its predecessor on these channels.
     * A linked predecessor has scored the same evidence, so it is taken off the link.
     */
    default double repeated(int residue, int candidate, int channels) {
        return 0;
    }
}
