/**
 * One definition for each topic, which its writers and all its readers share. A definition is an interface that
 * nothing implements: its constants are the topic and its fields, and its type keeps them apart from those of other
 * topics. Fields that several topics have are inherited from the interfaces whose names begin with {@code With}.
 * docs/mqtt.md gives the meaning of each field.
 */
@NullMarked
package org.taud.service.message;

import org.jspecify.annotations.NullMarked;
