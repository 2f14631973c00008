//go:build !linux && !darwin

package line

// portLock does nothing here: opening a port is already exclusive.
type portLock struct{}

func lockPort(string) (portLock, error) { return portLock{}, nil }

func (portLock) opened()  {}
func (portLock) release() {}
