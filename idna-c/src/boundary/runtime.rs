//! The allocator and the panic handler, which Rust needs when it is built without `std`.

use core::alloc::{GlobalAlloc, Layout};

use super::libc::{free, malloc};

unsafe extern "C" {
    safe fn abort() -> !;
}

struct Malloc;

#[global_allocator]
static ALLOCATOR: Malloc = Malloc;

// SAFETY: malloc aligns a block to a word, or to its size if that is less. Other layouts are refused.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let is_supported = layout.align() <= align_of::<usize>().min(layout.size());
        if is_supported { malloc(layout.size()).cast() } else { core::ptr::null_mut() }
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: The block came from `alloc`.
        unsafe { free(block.cast()) }
    }
}

/// Only a bug could lead here. Neither bad input nor a failed allocation does.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

/// The precompiled `core` refers to this unwinding routine, and an unoptimized build keeps the
/// reference. It is never called, since a panic aborts.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() -> ! {
    abort()
}
