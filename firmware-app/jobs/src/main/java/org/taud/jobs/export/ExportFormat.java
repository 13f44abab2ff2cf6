package org.taud.jobs.export;

/** The formats of an export. RINEX and CRD hold weather only. */
public enum ExportFormat {
    CSV,
    RINEX,
    CRD
}
