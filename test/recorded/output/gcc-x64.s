	.file	"blocks.cpp"
	.text
.Ltext0:
	.file 0 "/app" "/app/blocks.cpp"
	.section	.text._Z6Largerii,"axG",@progbits,_Z6Largerii,comdat
	.weak	_Z6Largerii
	.type	_Z6Largerii, @function
_Z6Largerii:
.LFB0:
	.file 1 "/app/library.h"
	.loc 1 1 42
	.cfi_startproc
	pushq	%rbp
	.cfi_def_cfa_offset 16
	.cfi_offset 6, -16
	movq	%rsp, %rbp
	.cfi_def_cfa_register 6
	pushq	%rbx
	subq	$24, %rsp
	.cfi_offset 3, -24
	movl	%edi, -20(%rbp)
	movl	%esi, -24(%rbp)
	.loc 1 1 66
	call	__sanitizer_cov_trace_pc
	movl	-20(%rbp), %eax
	movl	-24(%rbp), %edx
	movl	%edx, %esi
	movl	%eax, %edi
	call	__sanitizer_cov_trace_cmp4
	movl	-20(%rbp), %eax
	cmpl	-24(%rbp), %eax
	jge	.L2
	.loc 1 1 66 is_stmt 0 discriminator 1
	call	__sanitizer_cov_trace_pc
	movl	-24(%rbp), %ebx
	jmp	.L3
.L2:
	.loc 1 1 66 discriminator 2
	call	__sanitizer_cov_trace_pc
	movl	-20(%rbp), %ebx
.L3:
	.loc 1 1 77 is_stmt 1 discriminator 4
	call	__sanitizer_cov_trace_pc
	call	__sanitizer_cov_trace_pc
	movl	%ebx, %eax
	.loc 1 1 84 discriminator 4
	movq	-8(%rbp), %rbx
	leave
	.cfi_def_cfa 7, 8
	ret
	.cfi_endproc
.LFE0:
	.size	_Z6Largerii, .-_Z6Largerii
	.section	.text._ZL5Twicei,"ax",@progbits
	.type	_ZL5Twicei, @function
_ZL5Twicei:
.LFB2:
	.file 2 "/app/blocks.cpp"
	.loc 2 3 29
	.cfi_startproc
	pushq	%rbp
	.cfi_def_cfa_offset 16
	.cfi_offset 6, -16
	movq	%rsp, %rbp
	.cfi_def_cfa_register 6
	pushq	%rbx
	subq	$24, %rsp
	.cfi_offset 3, -24
	movl	%edi, -20(%rbp)
	.loc 2 3 46
	call	__sanitizer_cov_trace_pc
	movl	-20(%rbp), %eax
	leal	(%rax,%rax), %ebx
	call	__sanitizer_cov_trace_pc
	movl	%ebx, %eax
	.loc 2 3 53
	movq	-8(%rbp), %rbx
	leave
	.cfi_def_cfa 7, 8
	ret
	.cfi_endproc
.LFE2:
	.size	_ZL5Twicei, .-_ZL5Twicei
	.section	.text._Z5CountPKc,"ax",@progbits
	.globl	_Z5CountPKc
	.type	_Z5CountPKc, @function
_Z5CountPKc:
.LFB3:
	.loc 2 4 29
	.cfi_startproc
	pushq	%rbp
	.cfi_def_cfa_offset 16
	.cfi_offset 6, -16
	movq	%rsp, %rbp
	.cfi_def_cfa_register 6
	pushq	%rbx
	subq	$40, %rsp
	.cfi_offset 3, -24
	movq	%rdi, -40(%rbp)
	.loc 2 5 7
	call	__sanitizer_cov_trace_pc
	movl	$0, -20(%rbp)
	.loc 2 6 3
	jmp	.L8
.L11:
	.loc 2 7 9
	call	__sanitizer_cov_trace_pc
	movq	-40(%rbp), %rax
	movzbl	(%rax), %ebx
	.loc 2 7 5
	movl	%ebx, %eax
	movl	%eax, %esi
	movl	$59, %edi
	call	__sanitizer_cov_trace_const_cmp1
	cmpb	$59, %bl
	je	.L13
	.loc 2 10 19
	call	__sanitizer_cov_trace_pc
	movl	-20(%rbp), %eax
	movl	$0, %esi
	movl	%eax, %edi
	call	_Z6Largerii
	.loc 2 10 11
	addl	$1, %eax
	movl	%eax, -20(%rbp)
	.loc 2 6 3
	addq	$1, -40(%rbp)
.L8:
	.loc 2 6 10 discriminator 1
	call	__sanitizer_cov_trace_pc
	movq	-40(%rbp), %rax
	movzbl	(%rax), %ebx
	.loc 2 6 16 discriminator 1
	movl	%ebx, %eax
	movl	%eax, %esi
	movl	$0, %edi
	call	__sanitizer_cov_trace_const_cmp1
	testb	%bl, %bl
	jne	.L11
	jmp	.L10
.L13:
	.loc 2 8 7
	nop
.L10:
	.loc 2 12 8
	call	__sanitizer_cov_trace_pc
	movl	-20(%rbp), %eax
	movl	%eax, %edi
	call	_Z5Checki
	.loc 2 13 16
	movl	-20(%rbp), %eax
	movl	%eax, %edi
	call	_ZL5Twicei
	movl	%eax, -20(%rbp)
	.loc 2 14 10
	movl	-20(%rbp), %ebx
	call	__sanitizer_cov_trace_pc
	movl	%ebx, %eax
	.loc 2 15 1
	movq	-8(%rbp), %rbx
	leave
	.cfi_def_cfa 7, 8
	ret
	.cfi_endproc
.LFE3:
	.size	_Z5CountPKc, .-_Z5CountPKc
	.text
.Letext0:
