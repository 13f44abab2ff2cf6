package org.taud.service.message;

/** The fields that every live value has. */
public interface Measurement extends WithTime, WithQuality, WithExpiry {}
