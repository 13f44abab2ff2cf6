/** Weather models on pressure levels, from GRIB2 and netCDF. */
@NullMarked
package org.taud.formats.weather;

import org.jspecify.annotations.NullMarked;
