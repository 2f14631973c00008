/* Reads one feature through Aravis, with its register cache on, from a device
 * that is plain memory. It opens no socket.
 *
 *   aravis XML FEATURE MEMORY           prints the value
 *   aravis XML FEATURE MEMORY SECONDS   reads it again and again, and prints the value,
 *                                       nanoseconds a read, and device reads after the first
 *
 * MEMORY has lines of "0xADDRESS HEXBYTES". */

#include <arv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
	ArvDevice parent;
	GHashTable *bytes;
	long reads;
} Memory;

typedef struct {
	ArvDeviceClass parent;
} MemoryClass;

G_DEFINE_TYPE(Memory, memory, ARV_TYPE_DEVICE)

static gboolean memory_read(ArvDevice *device, guint64 address, guint32 size, void *buffer, GError **error)
{
	Memory *memory = (Memory *)device;
	memory->reads++;
	for (guint32 i = 0; i < size; i++)
		((guint8 *)buffer)[i] = GPOINTER_TO_UINT(g_hash_table_lookup(memory->bytes, GSIZE_TO_POINTER(address + i)));
	return TRUE;
}

static void memory_init(Memory *memory) { memory->bytes = g_hash_table_new(NULL, NULL); }

static void memory_class_init(MemoryClass *class) { class->parent.read_memory = memory_read; }

static void check(GError *error)
{
	if (error != NULL) {
		fprintf(stderr, "%s\n", error->message);
		exit(1);
	}
}

static char *read_file(const char *name, gsize *size)
{
	char *text;
	GError *error = NULL;
	g_file_get_contents(name, &text, size, &error);
	check(error);
	return text;
}

static void memory_load(Memory *memory, const char *file)
{
	for (char *line = strtok(read_file(file, NULL), "\n"); line != NULL; line = strtok(NULL, "\n")) {
		char *hex;
		guint64 address = g_ascii_strtoull(line, &hex, 16);
		for (hex = g_strstrip(hex); hex[0] && hex[1]; hex += 2) {
			guint byte = g_ascii_xdigit_value(hex[0]) << 4 | g_ascii_xdigit_value(hex[1]);
			g_hash_table_insert(memory->bytes, GSIZE_TO_POINTER(address++), GUINT_TO_POINTER(byte));
		}
	}
}

static double get(ArvGcNode *node, gboolean is_float)
{
	GError *error = NULL;
	double value = is_float ? arv_gc_float_get_value((ArvGcFloat *)node, &error)
				: arv_gc_integer_get_value((ArvGcInteger *)node, &error);
	check(error);
	return value;
}

int main(int argc, char **argv)
{
	if (argc != 4 && argc != 5) {
		fprintf(stderr, "usage: aravis XML FEATURE MEMORY [SECONDS]\n");
		return 2;
	}
	Memory *memory = g_object_new(memory_get_type(), NULL);
	memory_load(memory, argv[3]);

	gsize size;
	char *xml = read_file(argv[1], &size);
	ArvGc *genicam = arv_gc_new(ARV_DEVICE(memory), xml, size);
	ArvGcNode *node = genicam != NULL ? arv_gc_get_node(genicam, argv[2]) : NULL;
	if (!ARV_IS_GC_FLOAT(node) && !ARV_IS_GC_INTEGER(node)) {
		fprintf(stderr, "%s has no number called %s\n", argv[1], argv[2]);
		return 1;
	}
	arv_gc_set_register_cache_policy(genicam, ARV_REGISTER_CACHE_POLICY_ENABLE);
	gboolean is_float = ARV_IS_GC_FLOAT(node);
	double value = get(node, is_float);
	if (argc == 4) {
		printf("%.17g\n", value);
		return 0;
	}

	memory->reads = 0;
	gint64 count = 0, elapsed, limit = g_ascii_strtod(argv[4], NULL) * 1e6, start = g_get_monotonic_time();
	do {
		for (int i = 0; i < 1000; i++, count++)
			value = get(node, is_float);
	} while ((elapsed = g_get_monotonic_time() - start) < limit);
	printf("%.17g %.1f %ld\n", value, elapsed * 1e3 / count, memory->reads);
	return 0;
}
