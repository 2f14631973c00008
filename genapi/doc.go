// Package genapi opens a camera and gets and sets its features by name.
//
//	cam, err := genapi.Open(ctx, "gencp:/dev/ttyUSB0")
//	if err != nil { ... }
//	defer cam.Close()
//	err = cam.Float("ExposureTime").Set(ctx, 25.5)
//	db, err := cam.Float("Gain").At("GainSelector", "DigitalAll").Get(ctx)
//
// A [Device] is safe for concurrent use. A [Feature] and its typed forms are
// small values that name a feature; making one never fails and never touches the
// camera, and a wrong name is reported by the first call on it.
//
// # Selectors
//
// A feature that was given selectors with At sets them, is accessed, and puts
// them back as one step, also when the step fails or its context ends.
//
// # Errors
//
// Use [errors.AsType] to tell the errors apart:
//
//   - [*NotFoundError]: no such feature or entry
//   - [*AccessError]: it wraps [ErrNotImplemented], [ErrNotAvailable], [ErrLocked],
//     [ErrReadOnly] or [ErrWriteOnly]
//   - [*RangeError]: out of range, with the nearest valid values
//   - [*ValueError]: a value of the wrong kind
//   - [*DescriptionError]: a fault in the XML, with file, line and node
//   - [*RefusedError]: the camera's own refusal
//   - [*ConnectionError]: the link failed; it may wrap [ErrTimeout] or [ErrClosed]
//   - [*Warning]: the write did happen, but the camera complained
//
// A write that fails with one of the first five has sent nothing.
package genapi
