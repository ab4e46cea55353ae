#include "core/os/path.h"

#include "core/os/self.h"
#include "core/os/windows/calls_windows.h"

#include <strings.h>

const char path_list_separator[] = ";";

static uint64_t joined(DWORD high, DWORD low) {
    return (uint64_t)high << 32 | low;
}

static int64_t seconds_since_1970(FILETIME time) {
    const int64_t ticks_a_second = 10000000, since_1601 = 11644473600;
    return (int64_t)joined(time.dwHighDateTime, time.dwLowDateTime) / ticks_a_second - since_1601;
}

// Windows has no mark for executables, and the folder's own permissions keep other users out.
static PathInfo info_of(HANDLE handle, DWORD special_attributes) {
    BY_HANDLE_FILE_INFORMATION file;
    if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &file))
        return (PathInfo){.kind = PATH_SPECIAL};
    return (PathInfo){.kind = file.dwFileAttributes & special_attributes         ? PATH_SPECIAL
                              : file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? PATH_FOLDER
                                                                                 : PATH_FILE,
                      .device = file.dwVolumeSerialNumber,
                      .number = joined(file.nFileIndexHigh, file.nFileIndexLow),
                      .size = joined(file.nFileSizeHigh, file.nFileSizeLow),
                      .modified = seconds_since_1970(file.ftLastWriteTime),
                      .changed = seconds_since_1970(file.ftCreationTime),
                      .is_own = true,
                      .is_executable = true};
}

static HANDLE open_to_ask(const char *path, DWORD flags) {
    return CreateFileW(wide_path(path).text, FILE_READ_ATTRIBUTES, SHARE_ALL, NULL, OPEN_EXISTING,
                       FILE_FLAG_BACKUP_SEMANTICS | flags, NULL);
}

static PathInfo info_at(const char *path, bool follows_link) {
    HANDLE handle = open_to_ask(path, follows_link ? 0 : FILE_FLAG_OPEN_REPARSE_POINT);
    if (handle == INVALID_HANDLE_VALUE) {
        last_errno();
        return (PathInfo){.kind = PATH_MISSING};
    }
    PathInfo info = info_of(handle, follows_link ? 0 : FILE_ATTRIBUTE_REPARSE_POINT);
    CloseHandle(handle);
    return info;
}

PathInfo path_info(const char *path) {
    return info_at(path, true);
}

PathInfo path_info_of_link(const char *path) {
    return info_at(path, false);
}

PathInfo path_info_of_stream(int stream) {
    return info_of(stream_handle(stream), 0);
}

const char *path_resolve(Arena *arena, const char *path) {
    HANDLE handle = open_to_ask(path, 0);
    if (handle == INVALID_HANDLE_VALUE)
        return NULL;
    WidePath final;
    DWORD length = GetFinalPathNameByHandleW(handle, final.text, LONGEST_PATH, 0);
    CloseHandle(handle);
    // Some drives cannot tell. The others begin with \\?\C:\ or \\?\UNC\server\.
    if (length > 0 && length < LONGEST_PATH) {
        path = narrow_string(arena, final.text + strlen("\\\\?\\"));
        if (strncmp(path, "UNC\\", strlen("UNC\\")) == 0)
            path = string_format(arena, "\\%s", path + strlen("UNC"));
    } else if (!(path = full_path(arena, path))) {
        return NULL;
    }
    char *resolved = arena_copy(arena, path, strlen(path));
    for (char *slash = resolved; (slash = strchr(slash, '\\'));)
        *slash = '/';
    return resolved;
}

// Only an .exe will do: a batch file would have its arguments read by a shell.
static const char *program_at(Arena *arena, const char *path) {
    const char *dot = strrchr(path, '.');
    if (!dot || strcasecmp(dot, ".exe") != 0)
        path = string_format(arena, "%s.exe", path);
    return path_info(path).kind == PATH_FILE ? full_path(arena, path) : NULL;
}

// Unlike cmd, this does not look in the current folder, where a download may have left anything.
const char *path_find_program(Arena *arena, const char *name) {
    if (strpbrk(name, "/\\:"))
        return program_at(arena, name);
    const char *folders = self_variable(arena, "PATH"), *path = NULL;
    for (size_t length; !path && folders && *folders; folders += length + (folders[length] != 0)) {
        length = strcspn(folders, ";\"");
        if (length > 0)
            path = program_at(arena, string_format(arena, "%.*s/%s", (int)length, folders, name));
    }
    return path;
}
