	.text
	.file	"blocks.cpp"
	.section	.text._Z5CountPKc,"ax",@progbits
	.globl	_Z5CountPKc                     # -- Begin function _Z5CountPKc
	.p2align	4, 0x90
	.type	_Z5CountPKc,@function
_Z5CountPKc:                            # @_Z5CountPKc
.Lfunc_begin0:
	.file	0 "/app" "/app/blocks.cpp" md5 0xcd5f0aaa3f565dda82049a81525fd733
	.file	1 "blocks.cpp" md5 0xcd5f0aaa3f565dda82049a81525fd733
	.loc	1 4 0                           # blocks.cpp:4:0
	.cfi_startproc
# %bb.0:
	pushq	%rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq	%rsp, %rbp
	.cfi_def_cfa_register %rbp
	subq	$32, %rsp
	movq	%rdi, -24(%rbp)                 # 8-byte Spill
.Ltmp0:
	.loc	1 4 0 prologue_end              # blocks.cpp:4:0
	callq	__sanitizer_cov_trace_pc@PLT
	movq	-24(%rbp), %rdi                 # 8-byte Reload
	movq	%rdi, -8(%rbp)
	.loc	1 5 7                           # blocks.cpp:5:7
	movl	$0, -12(%rbp)
.LBB0_1:                                # =>This Inner Loop Header: Depth=1
	.loc	1 6 11                          # blocks.cpp:6:11
	callq	__sanitizer_cov_trace_pc@PLT
	movq	-8(%rbp), %rax
	.loc	1 6 10 is_stmt 0                # blocks.cpp:6:10
	movsbl	(%rax), %esi
	movl	%esi, -28(%rbp)                 # 4-byte Spill
	.loc	1 6 16                          # blocks.cpp:6:16
	xorl	%edi, %edi
	callq	__sanitizer_cov_trace_const_cmp4@PLT
	movl	-28(%rbp), %eax                 # 4-byte Reload
	cmpl	$0, %eax
	.loc	1 6 3                           # blocks.cpp:6:3
	je	.LBB0_6
# %bb.2:                                #   in Loop: Header=BB0_1 Depth=1
	.loc	1 7 10 is_stmt 1                # blocks.cpp:7:10
	callq	__sanitizer_cov_trace_pc@PLT
	movq	-8(%rbp), %rax
	.loc	1 7 9 is_stmt 0                 # blocks.cpp:7:9
	movsbl	(%rax), %esi
	movl	%esi, -32(%rbp)                 # 4-byte Spill
	.loc	1 7 15                          # blocks.cpp:7:15
	movl	$59, %edi
	callq	__sanitizer_cov_trace_const_cmp4@PLT
	movl	-32(%rbp), %eax                 # 4-byte Reload
	cmpl	$59, %eax
	.loc	1 7 9                           # blocks.cpp:7:9
	jne	.LBB0_4
# %bb.3:
	.loc	1 8 7 is_stmt 1                 # blocks.cpp:8:7
	callq	__sanitizer_cov_trace_pc@PLT
	jmp	.LBB0_6
.LBB0_4:                                #   in Loop: Header=BB0_1 Depth=1
	.loc	1 10 20                         # blocks.cpp:10:20
	callq	__sanitizer_cov_trace_pc@PLT
	movl	-12(%rbp), %edi
	.loc	1 10 13 is_stmt 0               # blocks.cpp:10:13
	xorl	%esi, %esi
	callq	_Z6Largerii
	.loc	1 10 30                         # blocks.cpp:10:30
	addl	$1, %eax
	.loc	1 10 11                         # blocks.cpp:10:11
	movl	%eax, -12(%rbp)
# %bb.5:                                #   in Loop: Header=BB0_1 Depth=1
	.loc	1 6 22 is_stmt 1                # blocks.cpp:6:22
	callq	__sanitizer_cov_trace_pc@PLT
	movq	-8(%rbp), %rax
	addq	$1, %rax
	movq	%rax, -8(%rbp)
	.loc	1 6 3 is_stmt 0                 # blocks.cpp:6:3
	jmp	.LBB0_1
.LBB0_6:
	.loc	1 12 9 is_stmt 1                # blocks.cpp:12:9
	callq	__sanitizer_cov_trace_pc@PLT
	movl	-12(%rbp), %edi
	.loc	1 12 3 is_stmt 0                # blocks.cpp:12:3
	callq	_Z5Checki
	.loc	1 13 17 is_stmt 1               # blocks.cpp:13:17
	movl	-12(%rbp), %edi
	.loc	1 13 11 is_stmt 0               # blocks.cpp:13:11
	callq	_ZL5Twicei
	.loc	1 13 9                          # blocks.cpp:13:9
	movl	%eax, -12(%rbp)
	.loc	1 14 10 is_stmt 1               # blocks.cpp:14:10
	movl	-12(%rbp), %eax
	.loc	1 14 3 epilogue_begin is_stmt 0 # blocks.cpp:14:3
	addq	$32, %rsp
	popq	%rbp
	.cfi_def_cfa %rsp, 8
	retq
.Ltmp1:
.Lfunc_end0:
	.size	_Z5CountPKc, .Lfunc_end0-_Z5CountPKc
	.cfi_endproc
                                        # -- End function
	.section	.text._Z6Largerii,"axG",@progbits,_Z6Largerii,comdat
	.weak	_Z6Largerii                     # -- Begin function _Z6Largerii
	.p2align	4, 0x90
	.type	_Z6Largerii,@function
_Z6Largerii:                            # @_Z6Largerii
.Lfunc_begin1:
	.file	2 "library.h" md5 0xb0547d94b8185091856faa8515b278e1
	.loc	2 1 0 is_stmt 1                 # library.h:1:0
	.cfi_startproc
# %bb.0:
	pushq	%rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq	%rsp, %rbp
	.cfi_def_cfa_register %rbp
	subq	$32, %rsp
	movl	%edi, -24(%rbp)                 # 4-byte Spill
	movl	%esi, -20(%rbp)                 # 4-byte Spill
.Ltmp2:
	.loc	2 1 0 prologue_end              # library.h:1:0
	callq	__sanitizer_cov_trace_pc@PLT
	movl	-24(%rbp), %edi                 # 4-byte Reload
	movl	-20(%rbp), %esi                 # 4-byte Reload
	movl	%edi, -4(%rbp)
	movl	%esi, -8(%rbp)
	.loc	2 1 51 is_stmt 0                # library.h:1:51
	movl	-4(%rbp), %edi
	movl	%edi, -12(%rbp)                 # 4-byte Spill
	.loc	2 1 59                          # library.h:1:59
	movl	-8(%rbp), %esi
	movl	%esi, -16(%rbp)                 # 4-byte Spill
	.loc	2 1 57                          # library.h:1:57
	callq	__sanitizer_cov_trace_cmp4@PLT
	movl	-16(%rbp), %ecx                 # 4-byte Reload
	movl	-12(%rbp), %eax                 # 4-byte Reload
	cmpl	%ecx, %eax
	.loc	2 1 51                          # library.h:1:51
	jge	.LBB1_2
# %bb.1:
	.loc	2 1 68                          # library.h:1:68
	callq	__sanitizer_cov_trace_pc@PLT
	movl	-8(%rbp), %eax
	movl	%eax, -28(%rbp)                 # 4-byte Spill
	.loc	2 1 51                          # library.h:1:51
	jmp	.LBB1_3
.LBB1_2:
	.loc	2 1 77                          # library.h:1:77
	callq	__sanitizer_cov_trace_pc@PLT
	movl	-4(%rbp), %eax
	movl	%eax, -28(%rbp)                 # 4-byte Spill
.LBB1_3:
	.loc	2 0 77                          # library.h:0:77
	movl	-28(%rbp), %eax                 # 4-byte Reload
	movl	%eax, -32(%rbp)                 # 4-byte Spill
	.loc	2 1 44                          # library.h:1:44
	callq	__sanitizer_cov_trace_pc@PLT
	movl	-32(%rbp), %eax                 # 4-byte Reload
	.loc	2 1 44 epilogue_begin           # library.h:1:44
	addq	$32, %rsp
	popq	%rbp
	.cfi_def_cfa %rsp, 8
	retq
.Ltmp3:
.Lfunc_end1:
	.size	_Z6Largerii, .Lfunc_end1-_Z6Largerii
	.cfi_endproc
                                        # -- End function
	.section	.text._ZL5Twicei,"ax",@progbits
	.p2align	4, 0x90                         # -- Begin function _ZL5Twicei
	.type	_ZL5Twicei,@function
_ZL5Twicei:                             # @_ZL5Twicei
.Lfunc_begin2:
	.loc	1 3 0 is_stmt 1                 # blocks.cpp:3:0
	.cfi_startproc
# %bb.0:
	pushq	%rbp
	.cfi_def_cfa_offset 16
	.cfi_offset %rbp, -16
	movq	%rsp, %rbp
	.cfi_def_cfa_register %rbp
	subq	$16, %rsp
	movl	%edi, -8(%rbp)                  # 4-byte Spill
.Ltmp4:
	.loc	1 3 0 prologue_end              # blocks.cpp:3:0
	callq	__sanitizer_cov_trace_pc@PLT
	movl	-8(%rbp), %edi                  # 4-byte Reload
	movl	%edi, -4(%rbp)
	.loc	1 3 38 is_stmt 0                # blocks.cpp:3:38
	movl	-4(%rbp), %eax
	.loc	1 3 44                          # blocks.cpp:3:44
	addl	-4(%rbp), %eax
	.loc	1 3 31 epilogue_begin           # blocks.cpp:3:31
	addq	$16, %rsp
	popq	%rbp
	.cfi_def_cfa %rsp, 8
	retq
.Ltmp5:
.Lfunc_end2:
	.size	_ZL5Twicei, .Lfunc_end2-_ZL5Twicei
	.cfi_endproc
                                        # -- End function
