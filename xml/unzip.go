package xml

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"strings"
)

// Unzip returns the description inside a zip, or data itself if it is no zip.
// Padding after the archive is ignored. File names it in errors.
func Unzip(file string, data []byte) ([]byte, error) {
	if len(data) > MaxSize {
		return nil, tooLarge(file)
	}
	start := bytes.Index(data[:min(len(data), 1024)], []byte("PK\x03\x04"))
	if start < 0 {
		return data, nil
	}
	member, err := findMember(data[start:])
	if err == nil {
		if member.UncompressedSize64 > MaxSize {
			return nil, tooLarge(file)
		}
		data, err = extract(member)
	}
	if err != nil {
		return nil, &Error{File: file, Message: "cannot unzip the description: " + err.Error()}
	}
	return data, nil
}

// findMember picks the archive's XML file, or else its only file.
func findMember(data []byte) (*zip.File, error) {
	// archive/zip looks for the closing record only near the end.
	const closingRecord = 22
	end := bytes.LastIndex(data, []byte("PK\x05\x06"))
	if end < 0 || end+closingRecord > len(data) {
		return nil, errors.New("the archive is cut short")
	}
	comment := int(data[end+20]) | int(data[end+21])<<8
	data = data[:min(len(data), end+closingRecord+comment)]

	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	var files []*zip.File
	for _, member := range archive.File {
		// macOS adds a "._" twin of each file.
		if member.FileInfo().IsDir() || strings.HasPrefix(path.Base(member.Name), "._") {
			continue
		}
		if strings.EqualFold(path.Ext(member.Name), ".xml") {
			return member, nil
		}
		files = append(files, member)
	}
	if len(files) != 1 {
		return nil, errors.New("the archive holds no .xml file")
	}
	return files[0], nil
}

// extract relies on archive/zip to fail once a member outgrows its declared size.
func extract(member *zip.File) ([]byte, error) {
	reader, err := member.Open()
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	text := bytes.NewBuffer(make([]byte, 0, member.UncompressedSize64+bytes.MinRead))
	_, err = io.Copy(text, reader)
	return text.Bytes(), err
}
