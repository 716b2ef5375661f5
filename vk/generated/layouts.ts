// Written by `deno task generate` from vk.xml 1.4.309. Do not edit.
/** Each struct, as `parseLayout` reads it. */
export const LAYOUTS: string = `
BaseOutStructure 16 plain sType:0:i32 next:8:u64:chain
BaseInStructure 16 plain sType:0:i32 next:8:u64:chain
Offset2D 8 plain x:0:i32 y:4:i32
Offset3D 12 plain x:0:i32 y:4:i32 z:8:i32
Extent2D 8 plain width:0:u32 height:4:u32
Extent3D 12 plain width:0:u32 height:4:u32 depth:8:u32
Viewport 24 plain x:0:f32 y:4:f32 width:8:f32 height:12:f32 minDepth:16:f32 maxDepth:20:f32
Rect2D 16 plain offset:0:Offset2D extent:8:Extent2D
ClearRect 24 plain rect:0:Rect2D baseArrayLayer:16:u32 layerCount:20:u32
ComponentMapping 16 plain r:0:i32 g:4:i32 b:8:i32 a:12:i32
PhysicalDeviceProperties 824 plain apiVersion:0:u32 driverVersion:4:u32 vendorID:8:u32 deviceID:12:u32 deviceType:16:i32 deviceName:20:u8:text::256 pipelineCacheUUID:276:u8:array::16 limits:296:PhysicalDeviceLimits sparseProperties:800:PhysicalDeviceSparseProperties
ExtensionProperties 260 plain extensionName:0:u8:text::256 specVersion:256:u32
LayerProperties 520 plain layerName:0:u8:text::256 specVersion:256:u32 implementationVersion:260:u32 description:264:u8:text::256
ApplicationInfo 48 #0 next:8:u64:chain applicationName:16:string applicationVersion:24:u32 engineName:32:string engineVersion:40:u32 apiVersion:44:u32
AllocationCallbacks 48 plain userData:0:u64 pfnAllocation:8:u64 pfnReallocation:16:u64 pfnFree:24:u64 pfnInternalAllocation:32:u64 pfnInternalFree:40:u64
DeviceQueueCreateInfo 40 #2 next:8:u64:chain flags:16:u32 queueFamilyIndex:20:u32 queueCount:24:u32 queuePriorities:32:f32:list:queueCount
DeviceCreateInfo 72 #3 next:8:u64:chain flags:16:u32 queueCreateInfoCount:20:u32 queueCreateInfos:24:DeviceQueueCreateInfo:list:queueCreateInfoCount enabledLayerCount:32:u32 enabledLayerNames:40:string:list:enabledLayerCount enabledExtensionCount:48:u32 enabledExtensionNames:56:string:list:enabledExtensionCount enabledFeatures:64:PhysicalDeviceFeatures:pointer
InstanceCreateInfo 64 #1 next:8:u64:chain flags:16:u32 applicationInfo:24:ApplicationInfo:pointer enabledLayerCount:32:u32 enabledLayerNames:40:string:list:enabledLayerCount enabledExtensionCount:48:u32 enabledExtensionNames:56:string:list:enabledExtensionCount
QueueFamilyProperties 24 plain queueFlags:0:u32 queueCount:4:u32 timestampValidBits:8:u32 minImageTransferGranularity:12:Extent3D
PhysicalDeviceMemoryProperties 520 plain memoryTypeCount:0:u32 memoryTypes:4:MemoryType:array:memoryTypeCount:32 memoryHeapCount:260:u32 memoryHeaps:264:MemoryHeap:array:memoryHeapCount:16
MemoryAllocateInfo 32 #5 next:8:u64:chain allocationSize:16:size memoryTypeIndex:24:u32
MemoryRequirements 24 plain size:0:size alignment:8:size memoryTypeBits:16:u32
SparseImageFormatProperties 20 plain aspectMask:0:u32 imageGranularity:4:Extent3D flags:16:u32
SparseImageMemoryRequirements 48 plain formatProperties:0:SparseImageFormatProperties imageMipTailFirstLod:20:u32 imageMipTailSize:24:size imageMipTailOffset:32:size imageMipTailStride:40:size
MemoryType 8 plain propertyFlags:0:u32 heapIndex:4:u32
MemoryHeap 16 plain size:0:size flags:8:u32
MappedMemoryRange 40 #6 next:8:u64:chain memory:16:u64 offset:24:size size:32:size
FormatProperties 12 plain linearTilingFeatures:0:u32 optimalTilingFeatures:4:u32 bufferFeatures:8:u32
ImageFormatProperties 32 plain maxExtent:0:Extent3D maxMipLevels:12:u32 maxArrayLayers:16:u32 sampleCounts:20:u32 maxResourceSize:24:size
DescriptorBufferInfo 24 plain buffer:0:u64 offset:8:size range:16:size
DescriptorImageInfo 24 plain sampler:0:u64 imageView:8:u64 imageLayout:16:i32
WriteDescriptorSet 64 #35 next:8:u64:chain dstSet:16:u64 dstBinding:24:u32 dstArrayElement:28:u32 descriptorCount:32:u32 descriptorType:36:i32 imageInfo:40:DescriptorImageInfo:list:descriptorCount bufferInfo:48:DescriptorBufferInfo:list:descriptorCount texelBufferView:56:u64:list:descriptorCount
CopyDescriptorSet 56 #36 next:8:u64:chain srcSet:16:u64 srcBinding:24:u32 srcArrayElement:28:u32 dstSet:32:u64 dstBinding:40:u32 dstArrayElement:44:u32 descriptorCount:48:u32
BufferUsageFlags2CreateInfo 24 #1000470006 next:8:u64:chain usage:16:u64
BufferCreateInfo 56 #12 next:8:u64:chain flags:16:u32 size:24:size usage:32:u32 sharingMode:36:i32 queueFamilyIndexCount:40:u32 queueFamilyIndices:48:u32:list:queueFamilyIndexCount
BufferViewCreateInfo 56 #13 next:8:u64:chain flags:16:u32 buffer:24:u64 format:32:i32 offset:40:size range:48:size
ImageSubresource 12 plain aspectMask:0:u32 mipLevel:4:u32 arrayLayer:8:u32
ImageSubresourceLayers 16 plain aspectMask:0:u32 mipLevel:4:u32 baseArrayLayer:8:u32 layerCount:12:u32
ImageSubresourceRange 20 plain aspectMask:0:u32 baseMipLevel:4:u32 levelCount:8:u32 baseArrayLayer:12:u32 layerCount:16:u32
MemoryBarrier 24 #46 next:8:u64:chain srcAccessMask:16:u32 dstAccessMask:20:u32
BufferMemoryBarrier 56 #44 next:8:u64:chain srcAccessMask:16:u32 dstAccessMask:20:u32 srcQueueFamilyIndex:24:u32 dstQueueFamilyIndex:28:u32 buffer:32:u64 offset:40:size size:48:size
ImageMemoryBarrier 72 #45 next:8:u64:chain srcAccessMask:16:u32 dstAccessMask:20:u32 oldLayout:24:i32 newLayout:28:i32 srcQueueFamilyIndex:32:u32 dstQueueFamilyIndex:36:u32 image:40:u64 subresourceRange:48:ImageSubresourceRange
ImageCreateInfo 88 #14 next:8:u64:chain flags:16:u32 imageType:20:i32 format:24:i32 extent:28:Extent3D mipLevels:40:u32 arrayLayers:44:u32 samples:48:u32 tiling:52:i32 usage:56:u32 sharingMode:60:i32 queueFamilyIndexCount:64:u32 queueFamilyIndices:72:u32:list:queueFamilyIndexCount initialLayout:80:i32
SubresourceLayout 40 plain offset:0:size size:8:size rowPitch:16:size arrayPitch:24:size depthPitch:32:size
ImageViewCreateInfo 80 #15 next:8:u64:chain flags:16:u32 image:24:u64 viewType:32:i32 format:36:i32 components:40:ComponentMapping subresourceRange:56:ImageSubresourceRange
BufferCopy 24 plain srcOffset:0:size dstOffset:8:size size:16:size
SparseMemoryBind 40 plain resourceOffset:0:size size:8:size memory:16:u64 memoryOffset:24:size flags:32:u32
SparseImageMemoryBind 64 plain subresource:0:ImageSubresource offset:12:Offset3D extent:24:Extent3D memory:40:u64 memoryOffset:48:size flags:56:u32
SparseBufferMemoryBindInfo 24 plain buffer:0:u64 bindCount:8:u32 binds:16:SparseMemoryBind:list:bindCount
SparseImageOpaqueMemoryBindInfo 24 plain image:0:u64 bindCount:8:u32 binds:16:SparseMemoryBind:list:bindCount
SparseImageMemoryBindInfo 24 plain image:0:u64 bindCount:8:u32 binds:16:SparseImageMemoryBind:list:bindCount
BindSparseInfo 96 #7 next:8:u64:chain waitSemaphoreCount:16:u32 waitSemaphores:24:u64:list:waitSemaphoreCount bufferBindCount:32:u32 bufferBinds:40:SparseBufferMemoryBindInfo:list:bufferBindCount imageOpaqueBindCount:48:u32 imageOpaqueBinds:56:SparseImageOpaqueMemoryBindInfo:list:imageOpaqueBindCount imageBindCount:64:u32 imageBinds:72:SparseImageMemoryBindInfo:list:imageBindCount signalSemaphoreCount:80:u32 signalSemaphores:88:u64:list:signalSemaphoreCount
ImageCopy 68 plain srcSubresource:0:ImageSubresourceLayers srcOffset:16:Offset3D dstSubresource:28:ImageSubresourceLayers dstOffset:44:Offset3D extent:56:Extent3D
ImageBlit 80 plain srcSubresource:0:ImageSubresourceLayers srcOffsets:16:Offset3D:array::2 dstSubresource:40:ImageSubresourceLayers dstOffsets:56:Offset3D:array::2
BufferImageCopy 56 plain bufferOffset:0:size bufferRowLength:8:u32 bufferImageHeight:12:u32 imageSubresource:16:ImageSubresourceLayers imageOffset:32:Offset3D imageExtent:44:Extent3D
CopyMemoryIndirectCommandNV 24 plain srcAddress:0:u64 dstAddress:8:u64 size:16:size
CopyMemoryToImageIndirectCommandNV 56 plain srcAddress:0:u64 bufferRowLength:8:u32 bufferImageHeight:12:u32 imageSubresource:16:ImageSubresourceLayers imageOffset:32:Offset3D imageExtent:44:Extent3D
ImageResolve 68 plain srcSubresource:0:ImageSubresourceLayers srcOffset:16:Offset3D dstSubresource:28:ImageSubresourceLayers dstOffset:44:Offset3D extent:56:Extent3D
ShaderModuleCreateInfo 40 #16 next:8:u64:chain flags:16:u32 codeSize:24:size code:32:u8:bytes:codeSize
DescriptorSetLayoutBinding 24 plain binding:0:u32 descriptorType:4:i32 descriptorCount:8:u32 stageFlags:12:u32 immutableSamplers:16:u64:list:descriptorCount
DescriptorSetLayoutCreateInfo 32 #32 next:8:u64:chain flags:16:u32 bindingCount:20:u32 bindings:24:DescriptorSetLayoutBinding:list:bindingCount
DescriptorPoolSize 8 plain type:0:i32 descriptorCount:4:u32
DescriptorPoolCreateInfo 40 #33 next:8:u64:chain flags:16:u32 maxSets:20:u32 poolSizeCount:24:u32 poolSizes:32:DescriptorPoolSize:list:poolSizeCount
DescriptorSetAllocateInfo 40 #34 next:8:u64:chain descriptorPool:16:u64 descriptorSetCount:24:u32 setLayouts:32:u64:list:descriptorSetCount
SpecializationMapEntry 16 plain constantID:0:u32 offset:4:u32 size:8:size
SpecializationInfo 32 plain mapEntryCount:0:u32 mapEntries:8:SpecializationMapEntry:list:mapEntryCount dataSize:16:size data:24:u8:bytes:dataSize
PipelineShaderStageCreateInfo 48 #18 next:8:u64:chain flags:16:u32 stage:20:u32 module:24:u64 name:32:string specializationInfo:40:SpecializationInfo:pointer
ComputePipelineCreateInfo 96 #29 next:8:u64:chain flags:16:u32 stage:24:PipelineShaderStageCreateInfo layout:72:u64 basePipelineHandle:80:u64 basePipelineIndex:88:i32
ComputePipelineIndirectBufferInfoNV 40 #1000428001 next:8:u64:chain deviceAddress:16:u64 size:24:size pipelineDeviceAddressCaptureReplay:32:u64
PipelineCreateFlags2CreateInfo 24 #1000470005 next:8:u64:chain flags:16:u64
VertexInputBindingDescription 12 plain binding:0:u32 stride:4:u32 inputRate:8:i32
VertexInputAttributeDescription 16 plain location:0:u32 binding:4:u32 format:8:i32 offset:12:u32
PipelineVertexInputStateCreateInfo 48 #19 next:8:u64:chain flags:16:u32 vertexBindingDescriptionCount:20:u32 vertexBindingDescriptions:24:VertexInputBindingDescription:list:vertexBindingDescriptionCount vertexAttributeDescriptionCount:32:u32 vertexAttributeDescriptions:40:VertexInputAttributeDescription:list:vertexAttributeDescriptionCount
PipelineInputAssemblyStateCreateInfo 32 #20 next:8:u64:chain flags:16:u32 topology:20:i32 primitiveRestartEnable:24:bool
PipelineTessellationStateCreateInfo 24 #21 next:8:u64:chain flags:16:u32 patchControlPoints:20:u32
PipelineViewportStateCreateInfo 48 #22 next:8:u64:chain flags:16:u32 viewportCount:20:u32 viewports:24:Viewport:list:viewportCount scissorCount:32:u32 scissors:40:Rect2D:list:scissorCount
PipelineRasterizationStateCreateInfo 64 #23 next:8:u64:chain flags:16:u32 depthClampEnable:20:bool rasterizerDiscardEnable:24:bool polygonMode:28:i32 cullMode:32:u32 frontFace:36:i32 depthBiasEnable:40:bool depthBiasConstantFactor:44:f32 depthBiasClamp:48:f32 depthBiasSlopeFactor:52:f32 lineWidth:56:f32
PipelineMultisampleStateCreateInfo 48 #24 next:8:u64:chain flags:16:u32 rasterizationSamples:20:u32 sampleShadingEnable:24:bool minSampleShading:28:f32 sampleMask:32:u32:list alphaToCoverageEnable:40:bool alphaToOneEnable:44:bool
PipelineColorBlendAttachmentState 32 plain blendEnable:0:bool srcColorBlendFactor:4:i32 dstColorBlendFactor:8:i32 colorBlendOp:12:i32 srcAlphaBlendFactor:16:i32 dstAlphaBlendFactor:20:i32 alphaBlendOp:24:i32 colorWriteMask:28:u32
PipelineColorBlendStateCreateInfo 56 #26 next:8:u64:chain flags:16:u32 logicOpEnable:20:bool logicOp:24:i32 attachmentCount:28:u32 attachments:32:PipelineColorBlendAttachmentState:list:attachmentCount blendConstants:40:f32:array::4
PipelineDynamicStateCreateInfo 32 #27 next:8:u64:chain flags:16:u32 dynamicStateCount:20:u32 dynamicStates:24:i32:list:dynamicStateCount
StencilOpState 28 plain failOp:0:i32 passOp:4:i32 depthFailOp:8:i32 compareOp:12:i32 compareMask:16:u32 writeMask:20:u32 reference:24:u32
PipelineDepthStencilStateCreateInfo 104 #25 next:8:u64:chain flags:16:u32 depthTestEnable:20:bool depthWriteEnable:24:bool depthCompareOp:28:i32 depthBoundsTestEnable:32:bool stencilTestEnable:36:bool front:40:StencilOpState back:68:StencilOpState minDepthBounds:96:f32 maxDepthBounds:100:f32
GraphicsPipelineCreateInfo 144 #28 next:8:u64:chain flags:16:u32 stageCount:20:u32 stages:24:PipelineShaderStageCreateInfo:list:stageCount vertexInputState:32:PipelineVertexInputStateCreateInfo:pointer inputAssemblyState:40:PipelineInputAssemblyStateCreateInfo:pointer tessellationState:48:PipelineTessellationStateCreateInfo:pointer viewportState:56:PipelineViewportStateCreateInfo:pointer rasterizationState:64:PipelineRasterizationStateCreateInfo:pointer multisampleState:72:PipelineMultisampleStateCreateInfo:pointer depthStencilState:80:PipelineDepthStencilStateCreateInfo:pointer colorBlendState:88:PipelineColorBlendStateCreateInfo:pointer dynamicState:96:PipelineDynamicStateCreateInfo:pointer layout:104:u64 renderPass:112:u64 subpass:120:u32 basePipelineHandle:128:u64 basePipelineIndex:136:i32
PipelineCacheCreateInfo 40 #17 next:8:u64:chain flags:16:u32 initialDataSize:24:size initialData:32:u8:bytes:initialDataSize
PipelineCacheHeaderVersionOne 32 plain headerSize:0:u32 headerVersion:4:i32 vendorID:8:u32 deviceID:12:u32 pipelineCacheUUID:16:u8:array::16
PushConstantRange 12 plain stageFlags:0:u32 offset:4:u32 size:8:u32
PipelineBinaryCreateInfoKHR 40 #1000483001 next:8:u64:chain keysAndDataInfo:16:PipelineBinaryKeysAndDataKHR:pointer pipeline:24:u64 pipelineCreateInfo:32:PipelineCreateInfoKHR:pointer
PipelineBinaryHandlesInfoKHR 32 #1000483009 next:8:u64:chain pipelineBinaryCount:16:u32 pipelineBinaries:24:u64:list:pipelineBinaryCount
PipelineBinaryDataKHR 16 plain dataSize:0:size data:8:u8:bytes:dataSize
PipelineBinaryKeysAndDataKHR 24 plain binaryCount:0:u32 pipelineBinaryKeys:8:PipelineBinaryKeyKHR:list:binaryCount pipelineBinaryData:16:PipelineBinaryDataKHR:list:binaryCount
PipelineBinaryKeyKHR 56 #1000483003 next:8:u64:chain keySize:16:u32 key:20:u8:array::32
PipelineBinaryInfoKHR 32 #1000483002 next:8:u64:chain binaryCount:16:u32 pipelineBinaries:24:u64:list:binaryCount
ReleaseCapturedPipelineDataInfoKHR 24 #1000483005 next:8:u64:chain pipeline:16:u64
PipelineBinaryDataInfoKHR 24 #1000483006 next:8:u64:chain pipelineBinary:16:u64
PipelineCreateInfoKHR 16 #1000483007 next:8:u64:chain
PipelineLayoutCreateInfo 48 #30 next:8:u64:chain flags:16:u32 setLayoutCount:20:u32 setLayouts:24:u64:list:setLayoutCount pushConstantRangeCount:32:u32 pushConstantRanges:40:PushConstantRange:list:pushConstantRangeCount
SamplerCreateInfo 80 #31 next:8:u64:chain flags:16:u32 magFilter:20:i32 minFilter:24:i32 mipmapMode:28:i32 addressModeU:32:i32 addressModeV:36:i32 addressModeW:40:i32 mipLodBias:44:f32 anisotropyEnable:48:bool maxAnisotropy:52:f32 compareEnable:56:bool compareOp:60:i32 minLod:64:f32 maxLod:68:f32 borderColor:72:i32 unnormalizedCoordinates:76:bool
CommandPoolCreateInfo 24 #39 next:8:u64:chain flags:16:u32 queueFamilyIndex:20:u32
CommandBufferAllocateInfo 32 #40 next:8:u64:chain commandPool:16:u64 level:24:i32 commandBufferCount:28:u32
CommandBufferInheritanceInfo 56 #41 next:8:u64:chain renderPass:16:u64 subpass:24:u32 framebuffer:32:u64 occlusionQueryEnable:40:bool queryFlags:44:u32 pipelineStatistics:48:u32
CommandBufferBeginInfo 32 #42 next:8:u64:chain flags:16:u32 inheritanceInfo:24:CommandBufferInheritanceInfo:pointer
RenderPassBeginInfo 64 #43 next:8:u64:chain renderPass:16:u64 framebuffer:24:u64 renderArea:32:Rect2D clearValueCount:48:u32 clearValues:56:ClearValue:list:clearValueCount
ClearColorValue 16 union float32:0:f32:array::4 int32:0:i32:array::4 uint32:0:u32:array::4
ClearDepthStencilValue 8 plain depth:0:f32 stencil:4:u32
ClearValue 16 union color:0:ClearColorValue depthStencil:0:ClearDepthStencilValue
ClearAttachment 24 plain aspectMask:0:u32 colorAttachment:4:u32 clearValue:8:ClearValue
AttachmentDescription 36 plain flags:0:u32 format:4:i32 samples:8:u32 loadOp:12:i32 storeOp:16:i32 stencilLoadOp:20:i32 stencilStoreOp:24:i32 initialLayout:28:i32 finalLayout:32:i32
AttachmentReference 8 plain attachment:0:u32 layout:4:i32
SubpassDescription 72 plain flags:0:u32 pipelineBindPoint:4:i32 inputAttachmentCount:8:u32 inputAttachments:16:AttachmentReference:list:inputAttachmentCount colorAttachmentCount:24:u32 colorAttachments:32:AttachmentReference:list:colorAttachmentCount resolveAttachments:40:AttachmentReference:list:colorAttachmentCount depthStencilAttachment:48:AttachmentReference:pointer preserveAttachmentCount:56:u32 preserveAttachments:64:u32:list:preserveAttachmentCount
SubpassDependency 28 plain srcSubpass:0:u32 dstSubpass:4:u32 srcStageMask:8:u32 dstStageMask:12:u32 srcAccessMask:16:u32 dstAccessMask:20:u32 dependencyFlags:24:u32
RenderPassCreateInfo 64 #38 next:8:u64:chain flags:16:u32 attachmentCount:20:u32 attachments:24:AttachmentDescription:list:attachmentCount subpassCount:32:u32 subpasses:40:SubpassDescription:list:subpassCount dependencyCount:48:u32 dependencies:56:SubpassDependency:list:dependencyCount
EventCreateInfo 24 #10 next:8:u64:chain flags:16:u32
FenceCreateInfo 24 #8 next:8:u64:chain flags:16:u32
PhysicalDeviceFeatures 220 plain robustBufferAccess:0:bool fullDrawIndexUint32:4:bool imageCubeArray:8:bool independentBlend:12:bool geometryShader:16:bool tessellationShader:20:bool sampleRateShading:24:bool dualSrcBlend:28:bool logicOp:32:bool multiDrawIndirect:36:bool drawIndirectFirstInstance:40:bool depthClamp:44:bool depthBiasClamp:48:bool fillModeNonSolid:52:bool depthBounds:56:bool wideLines:60:bool largePoints:64:bool alphaToOne:68:bool multiViewport:72:bool samplerAnisotropy:76:bool textureCompressionETC2:80:bool textureCompressionASTC_LDR:84:bool textureCompressionBC:88:bool occlusionQueryPrecise:92:bool pipelineStatisticsQuery:96:bool vertexPipelineStoresAndAtomics:100:bool fragmentStoresAndAtomics:104:bool shaderTessellationAndGeometryPointSize:108:bool shaderImageGatherExtended:112:bool shaderStorageImageExtendedFormats:116:bool shaderStorageImageMultisample:120:bool shaderStorageImageReadWithoutFormat:124:bool shaderStorageImageWriteWithoutFormat:128:bool shaderUniformBufferArrayDynamicIndexing:132:bool shaderSampledImageArrayDynamicIndexing:136:bool shaderStorageBufferArrayDynamicIndexing:140:bool shaderStorageImageArrayDynamicIndexing:144:bool shaderClipDistance:148:bool shaderCullDistance:152:bool shaderFloat64:156:bool shaderInt64:160:bool shaderInt16:164:bool shaderResourceResidency:168:bool shaderResourceMinLod:172:bool sparseBinding:176:bool sparseResidencyBuffer:180:bool sparseResidencyImage2D:184:bool sparseResidencyImage3D:188:bool sparseResidency2Samples:192:bool sparseResidency4Samples:196:bool sparseResidency8Samples:200:bool sparseResidency16Samples:204:bool sparseResidencyAliased:208:bool variableMultisampleRate:212:bool inheritedQueries:216:bool
PhysicalDeviceSparseProperties 20 plain residencyStandard2DBlockShape:0:bool residencyStandard2DMultisampleBlockShape:4:bool residencyStandard3DBlockShape:8:bool residencyAlignedMipSize:12:bool residencyNonResidentStrict:16:bool
PhysicalDeviceLimits 504 plain maxImageDimension1D:0:u32 maxImageDimension2D:4:u32 maxImageDimension3D:8:u32 maxImageDimensionCube:12:u32 maxImageArrayLayers:16:u32 maxTexelBufferElements:20:u32 maxUniformBufferRange:24:u32 maxStorageBufferRange:28:u32 maxPushConstantsSize:32:u32 maxMemoryAllocationCount:36:u32 maxSamplerAllocationCount:40:u32 bufferImageGranularity:48:size sparseAddressSpaceSize:56:size maxBoundDescriptorSets:64:u32 maxPerStageDescriptorSamplers:68:u32 maxPerStageDescriptorUniformBuffers:72:u32 maxPerStageDescriptorStorageBuffers:76:u32 maxPerStageDescriptorSampledImages:80:u32 maxPerStageDescriptorStorageImages:84:u32 maxPerStageDescriptorInputAttachments:88:u32 maxPerStageResources:92:u32 maxDescriptorSetSamplers:96:u32 maxDescriptorSetUniformBuffers:100:u32 maxDescriptorSetUniformBuffersDynamic:104:u32 maxDescriptorSetStorageBuffers:108:u32 maxDescriptorSetStorageBuffersDynamic:112:u32 maxDescriptorSetSampledImages:116:u32 maxDescriptorSetStorageImages:120:u32 maxDescriptorSetInputAttachments:124:u32 maxVertexInputAttributes:128:u32 maxVertexInputBindings:132:u32 maxVertexInputAttributeOffset:136:u32 maxVertexInputBindingStride:140:u32 maxVertexOutputComponents:144:u32 maxTessellationGenerationLevel:148:u32 maxTessellationPatchSize:152:u32 maxTessellationControlPerVertexInputComponents:156:u32 maxTessellationControlPerVertexOutputComponents:160:u32 maxTessellationControlPerPatchOutputComponents:164:u32 maxTessellationControlTotalOutputComponents:168:u32 maxTessellationEvaluationInputComponents:172:u32 maxTessellationEvaluationOutputComponents:176:u32 maxGeometryShaderInvocations:180:u32 maxGeometryInputComponents:184:u32 maxGeometryOutputComponents:188:u32 maxGeometryOutputVertices:192:u32 maxGeometryTotalOutputComponents:196:u32 maxFragmentInputComponents:200:u32 maxFragmentOutputAttachments:204:u32 maxFragmentDualSrcAttachments:208:u32 maxFragmentCombinedOutputResources:212:u32 maxComputeSharedMemorySize:216:u32 maxComputeWorkGroupCount:220:u32:array::3 maxComputeWorkGroupInvocations:232:u32 maxComputeWorkGroupSize:236:u32:array::3 subPixelPrecisionBits:248:u32 subTexelPrecisionBits:252:u32 mipmapPrecisionBits:256:u32 maxDrawIndexedIndexValue:260:u32 maxDrawIndirectCount:264:u32 maxSamplerLodBias:268:f32 maxSamplerAnisotropy:272:f32 maxViewports:276:u32 maxViewportDimensions:280:u32:array::2 viewportBoundsRange:288:f32:array::2 viewportSubPixelBits:296:u32 minMemoryMapAlignment:304:size minTexelBufferOffsetAlignment:312:size minUniformBufferOffsetAlignment:320:size minStorageBufferOffsetAlignment:328:size minTexelOffset:336:i32 maxTexelOffset:340:u32 minTexelGatherOffset:344:i32 maxTexelGatherOffset:348:u32 minInterpolationOffset:352:f32 maxInterpolationOffset:356:f32 subPixelInterpolationOffsetBits:360:u32 maxFramebufferWidth:364:u32 maxFramebufferHeight:368:u32 maxFramebufferLayers:372:u32 framebufferColorSampleCounts:376:u32 framebufferDepthSampleCounts:380:u32 framebufferStencilSampleCounts:384:u32 framebufferNoAttachmentsSampleCounts:388:u32 maxColorAttachments:392:u32 sampledImageColorSampleCounts:396:u32 sampledImageIntegerSampleCounts:400:u32 sampledImageDepthSampleCounts:404:u32 sampledImageStencilSampleCounts:408:u32 storageImageSampleCounts:412:u32 maxSampleMaskWords:416:u32 timestampComputeAndGraphics:420:bool timestampPeriod:424:f32 maxClipDistances:428:u32 maxCullDistances:432:u32 maxCombinedClipAndCullDistances:436:u32 discreteQueuePriorities:440:u32 pointSizeRange:444:f32:array::2 lineWidthRange:452:f32:array::2 pointSizeGranularity:460:f32 lineWidthGranularity:464:f32 strictLines:468:bool standardSampleLocations:472:bool optimalBufferCopyOffsetAlignment:480:size optimalBufferCopyRowPitchAlignment:488:size nonCoherentAtomSize:496:size
SemaphoreCreateInfo 24 #9 next:8:u64:chain flags:16:u32
QueryPoolCreateInfo 32 #11 next:8:u64:chain flags:16:u32 queryType:20:i32 queryCount:24:u32 pipelineStatistics:28:u32
FramebufferCreateInfo 64 #37 next:8:u64:chain flags:16:u32 renderPass:24:u64 attachmentCount:32:u32 attachments:40:u64:list:attachmentCount width:48:u32 height:52:u32 layers:56:u32
DrawIndirectCommand 16 plain vertexCount:0:u32 instanceCount:4:u32 firstVertex:8:u32 firstInstance:12:u32
DrawIndexedIndirectCommand 20 plain indexCount:0:u32 instanceCount:4:u32 firstIndex:8:u32 vertexOffset:12:i32 firstInstance:16:u32
DispatchIndirectCommand 12 plain x:0:u32 y:4:u32 z:8:u32
MultiDrawInfoEXT 8 plain firstVertex:0:u32 vertexCount:4:u32
MultiDrawIndexedInfoEXT 12 plain firstIndex:0:u32 indexCount:4:u32 vertexOffset:8:i32
SubmitInfo 72 #4 next:8:u64:chain waitSemaphoreCount:16:u32 waitSemaphores:24:u64:list:waitSemaphoreCount waitDstStageMask:32:u32:list:waitSemaphoreCount commandBufferCount:40:u32 commandBuffers:48:u64:list:commandBufferCount signalSemaphoreCount:56:u32 signalSemaphores:64:u64:list:signalSemaphoreCount
DisplayPropertiesKHR 48 plain display:0:u64 displayName:8:string physicalDimensions:16:Extent2D physicalResolution:24:Extent2D supportedTransforms:32:u32 planeReorderPossible:36:bool persistentContent:40:bool
DisplayPlanePropertiesKHR 16 plain currentDisplay:0:u64 currentStackIndex:8:u32
DisplayModeParametersKHR 12 plain visibleRegion:0:Extent2D refreshRate:8:u32
DisplayModePropertiesKHR 24 plain displayMode:0:u64 parameters:8:DisplayModeParametersKHR
DisplayModeCreateInfoKHR 32 #1000002000 next:8:u64:chain flags:16:u32 parameters:20:DisplayModeParametersKHR
DisplayPlaneCapabilitiesKHR 68 plain supportedAlpha:0:u32 minSrcPosition:4:Offset2D maxSrcPosition:12:Offset2D minSrcExtent:20:Extent2D maxSrcExtent:28:Extent2D minDstPosition:36:Offset2D maxDstPosition:44:Offset2D minDstExtent:52:Extent2D maxDstExtent:60:Extent2D
DisplaySurfaceCreateInfoKHR 64 #1000002001 next:8:u64:chain flags:16:u32 displayMode:24:u64 planeIndex:32:u32 planeStackIndex:36:u32 transform:40:u32 globalAlpha:44:f32 alphaMode:48:u32 imageExtent:52:Extent2D
DisplaySurfaceStereoCreateInfoNV 24 #1000551000 next:8:u64:chain stereoType:16:i32
DisplayPresentInfoKHR 56 #1000003000 next:8:u64:chain srcRect:16:Rect2D dstRect:32:Rect2D persistent:48:bool
SurfaceCapabilitiesKHR 52 plain minImageCount:0:u32 maxImageCount:4:u32 currentExtent:8:Extent2D minImageExtent:16:Extent2D maxImageExtent:24:Extent2D maxImageArrayLayers:32:u32 supportedTransforms:36:u32 currentTransform:40:u32 supportedCompositeAlpha:44:u32 supportedUsageFlags:48:u32
AndroidSurfaceCreateInfoKHR 32 #1000008000 next:8:u64:chain flags:16:u32 window:24:u64
ViSurfaceCreateInfoNN 32 #1000062000 next:8:u64:chain flags:16:u32 window:24:u64
WaylandSurfaceCreateInfoKHR 40 #1000006000 next:8:u64:chain flags:16:u32 display:24:u64 surface:32:u64
Win32SurfaceCreateInfoKHR 40 #1000009000 next:8:u64:chain flags:16:u32 hinstance:24:u64 hwnd:32:u64
XlibSurfaceCreateInfoKHR 40 #1000004000 next:8:u64:chain flags:16:u32 dpy:24:u64 window:32:u64
XcbSurfaceCreateInfoKHR 40 #1000005000 next:8:u64:chain flags:16:u32 connection:24:u64 window:32:u32
DirectFBSurfaceCreateInfoEXT 40 #1000346000 next:8:u64:chain flags:16:u32 dfb:24:u64 surface:32:u64
ImagePipeSurfaceCreateInfoFUCHSIA 24 #1000214000 next:8:u64:chain flags:16:u32 imagePipeHandle:20:u32
StreamDescriptorSurfaceCreateInfoGGP 24 #1000049000 next:8:u64:chain flags:16:u32 streamDescriptor:20:u32
ScreenSurfaceCreateInfoQNX 40 #1000378000 next:8:u64:chain flags:16:u32 context:24:u64 window:32:u64
SurfaceFormatKHR 8 plain format:0:i32 colorSpace:4:i32
SwapchainCreateInfoKHR 104 #1000001000 next:8:u64:chain flags:16:u32 surface:24:u64 minImageCount:32:u32 imageFormat:36:i32 imageColorSpace:40:i32 imageExtent:44:Extent2D imageArrayLayers:52:u32 imageUsage:56:u32 imageSharingMode:60:i32 queueFamilyIndexCount:64:u32 queueFamilyIndices:72:u32:list:queueFamilyIndexCount preTransform:80:u32 compositeAlpha:84:u32 presentMode:88:i32 clipped:92:bool oldSwapchain:96:u64
PresentInfoKHR 64 #1000001001 next:8:u64:chain waitSemaphoreCount:16:u32 waitSemaphores:24:u64:list:waitSemaphoreCount swapchainCount:32:u32 swapchains:40:u64:list:swapchainCount imageIndices:48:u32:list:swapchainCount results:56:i32:list:swapchainCount
DebugReportCallbackCreateInfoEXT 40 #1000011000 next:8:u64:chain flags:16:u32 pfnCallback:24:u64 userData:32:u64
ValidationFlagsEXT 32 #1000061000 next:8:u64:chain disabledValidationCheckCount:16:u32 disabledValidationChecks:24:i32:list:disabledValidationCheckCount
ValidationFeaturesEXT 48 #1000247000 next:8:u64:chain enabledValidationFeatureCount:16:u32 enabledValidationFeatures:24:i32:list:enabledValidationFeatureCount disabledValidationFeatureCount:32:u32 disabledValidationFeatures:40:i32:list:disabledValidationFeatureCount
LayerSettingsCreateInfoEXT 32 #1000496000 next:8:u64:chain settingCount:16:u32 settings:24:LayerSettingEXT:list:settingCount
LayerSettingEXT 32 plain layerName:0:string settingName:8:string type:16:i32 valueCount:20:u32 values:24:u8:bytes
PipelineRasterizationStateRasterizationOrderAMD 24 #1000018000 next:8:u64:chain rasterizationOrder:16:i32
DebugMarkerObjectNameInfoEXT 40 #1000022000 next:8:u64:chain objectType:16:i32 object:24:u64 objectName:32:string
DebugMarkerObjectTagInfoEXT 56 #1000022001 next:8:u64:chain objectType:16:i32 object:24:u64 tagName:32:u64 tagSize:40:size tag:48:u8:bytes:tagSize
DebugMarkerMarkerInfoEXT 40 #1000022002 next:8:u64:chain markerName:16:string color:24:f32:array::4
DedicatedAllocationImageCreateInfoNV 24 #1000026000 next:8:u64:chain dedicatedAllocation:16:bool
DedicatedAllocationBufferCreateInfoNV 24 #1000026001 next:8:u64:chain dedicatedAllocation:16:bool
DedicatedAllocationMemoryAllocateInfoNV 32 #1000026002 next:8:u64:chain image:16:u64 buffer:24:u64
ExternalImageFormatPropertiesNV 48 plain imageFormatProperties:0:ImageFormatProperties externalMemoryFeatures:32:u32 exportFromImportedHandleTypes:36:u32 compatibleHandleTypes:40:u32
ExternalMemoryImageCreateInfoNV 24 #1000056000 next:8:u64:chain handleTypes:16:u32
ExportMemoryAllocateInfoNV 24 #1000056001 next:8:u64:chain handleTypes:16:u32
ImportMemoryWin32HandleInfoNV 32 #1000057000 next:8:u64:chain handleType:16:u32 handle:24:u64
ExportMemoryWin32HandleInfoNV 32 #1000057001 next:8:u64:chain attributes:16:u64 dwAccess:24:u32
Win32KeyedMutexAcquireReleaseInfoNV 72 #1000058000 next:8:u64:chain acquireCount:16:u32 acquireSyncs:24:u64:list:acquireCount acquireKeys:32:u64:list:acquireCount acquireTimeoutMilliseconds:40:u32:list:acquireCount releaseCount:48:u32 releaseSyncs:56:u64:list:releaseCount releaseKeys:64:u64:list:releaseCount
PhysicalDeviceDeviceGeneratedCommandsFeaturesNV 24 #1000277007 next:8:u64:chain deviceGeneratedCommands:16:bool
PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV 32 #1000428000 next:8:u64:chain deviceGeneratedCompute:16:bool deviceGeneratedComputePipelines:20:bool deviceGeneratedComputeCaptureReplay:24:bool
DevicePrivateDataCreateInfo 24 #1000295001 next:8:u64:chain privateDataSlotRequestCount:16:u32
PrivateDataSlotCreateInfo 24 #1000295002 next:8:u64:chain flags:16:u32
PhysicalDevicePrivateDataFeatures 24 #1000295000 next:8:u64:chain privateData:16:bool
PhysicalDeviceDeviceGeneratedCommandsPropertiesNV 56 #1000277000 next:8:u64:chain maxGraphicsShaderGroupCount:16:u32 maxIndirectSequenceCount:20:u32 maxIndirectCommandsTokenCount:24:u32 maxIndirectCommandsStreamCount:28:u32 maxIndirectCommandsTokenOffset:32:u32 maxIndirectCommandsStreamStride:36:u32 minSequencesCountBufferOffsetAlignment:40:u32 minSequencesIndexBufferOffsetAlignment:44:u32 minIndirectCommandsBufferOffsetAlignment:48:u32
PhysicalDeviceClusterAccelerationStructureFeaturesNV 24 #1000569000 next:8:u64:chain clusterAccelerationStructure:16:bool
PhysicalDeviceClusterAccelerationStructurePropertiesNV 48 #1000569001 next:8:u64:chain maxVerticesPerCluster:16:u32 maxTrianglesPerCluster:20:u32 clusterScratchByteAlignment:24:u32 clusterByteAlignment:28:u32 clusterTemplateByteAlignment:32:u32 clusterBottomLevelByteAlignment:36:u32 clusterTemplateBoundsByteAlignment:40:u32 maxClusterGeometryIndex:44:u32
StridedDeviceAddressNV 16 plain startAddress:0:u64 strideInBytes:8:size
RayTracingPipelineClusterAccelerationStructureCreateInfoNV 24 #1000569007 next:8:u64:chain allowClusterAccelerationStructure:16:bool
ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV 4 plain geometryIndex:0:u32:bits::24:0 reserved:0:u32:bits::5:24 geometryFlags:0:u32:bits::3:29
ClusterAccelerationStructureMoveObjectsInfoNV 8 plain srcAccelerationStructure:0:u64
ClusterAccelerationStructureBuildClustersBottomLevelInfoNV 16 plain clusterReferencesCount:0:u32 clusterReferencesStride:4:u32 clusterReferences:8:u64
ClusterAccelerationStructureBuildTriangleClusterInfoNV 64 plain clusterID:0:u32 clusterFlags:4:u32 triangleCount:8:u32:bits::9:0 vertexCount:8:u32:bits::9:9 positionTruncateBitCount:8:u32:bits::6:18 indexType:8:u32:bits::4:24 opacityMicromapIndexType:8:u32:bits::4:28 baseGeometryIndexAndGeometryFlags:12:ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV indexBufferStride:16:u16 vertexBufferStride:18:u16 geometryIndexAndFlagsBufferStride:20:u16 opacityMicromapIndexBufferStride:22:u16 indexBuffer:24:u64 vertexBuffer:32:u64 geometryIndexAndFlagsBuffer:40:u64 opacityMicromapArray:48:u64 opacityMicromapIndexBuffer:56:u64
ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV 72 plain clusterID:0:u32 clusterFlags:4:u32 triangleCount:8:u32:bits::9:0 vertexCount:8:u32:bits::9:9 positionTruncateBitCount:8:u32:bits::6:18 indexType:8:u32:bits::4:24 opacityMicromapIndexType:8:u32:bits::4:28 baseGeometryIndexAndGeometryFlags:12:ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV indexBufferStride:16:u16 vertexBufferStride:18:u16 geometryIndexAndFlagsBufferStride:20:u16 opacityMicromapIndexBufferStride:22:u16 indexBuffer:24:u64 vertexBuffer:32:u64 geometryIndexAndFlagsBuffer:40:u64 opacityMicromapArray:48:u64 opacityMicromapIndexBuffer:56:u64 instantiationBoundingBoxLimit:64:u64
ClusterAccelerationStructureInstantiateClusterInfoNV 32 plain clusterIdOffset:0:u32 geometryIndexOffset:4:u32:bits::24:0 reserved:4:u32:bits::8:24 clusterTemplateAddress:8:u64 vertexBuffer:16:StridedDeviceAddressNV
ClusterAccelerationStructureClustersBottomLevelInputNV 24 #1000569002 next:8:u64:chain maxTotalClusterCount:16:u32 maxClusterCountPerAccelerationStructure:20:u32
ClusterAccelerationStructureTriangleClusterInputNV 48 #1000569003 next:8:u64:chain vertexFormat:16:i32 maxGeometryIndexValue:20:u32 maxClusterUniqueGeometryCount:24:u32 maxClusterTriangleCount:28:u32 maxClusterVertexCount:32:u32 maxTotalTriangleCount:36:u32 maxTotalVertexCount:40:u32 minPositionTruncateBitCount:44:u32
ClusterAccelerationStructureMoveObjectsInputNV 32 #1000569004 next:8:u64:chain type:16:i32 noMoveOverlap:20:bool maxMovedBytes:24:size
ClusterAccelerationStructureOpInputNV 8 union clustersBottomLevel:0:ClusterAccelerationStructureClustersBottomLevelInputNV:pointer triangleClusters:0:ClusterAccelerationStructureTriangleClusterInputNV:pointer moveObjects:0:ClusterAccelerationStructureMoveObjectsInputNV:pointer
ClusterAccelerationStructureInputInfoNV 40 #1000569005 next:8:u64:chain maxAccelerationStructureCount:16:u32 flags:20:u32 opType:24:i32 opMode:28:i32 opInput:32:ClusterAccelerationStructureOpInputNV
ClusterAccelerationStructureCommandsInfoNV 160 #1000569006 next:8:u64:chain input:16:ClusterAccelerationStructureInputInfoNV dstImplicitData:56:u64 scratchData:64:u64 dstAddressesArray:72:StridedDeviceAddressRegionKHR dstSizesArray:96:StridedDeviceAddressRegionKHR srcInfosArray:120:StridedDeviceAddressRegionKHR srcInfosCount:144:u64 addressResolutionFlags:152:u32
PhysicalDeviceMultiDrawPropertiesEXT 24 #1000392001 next:8:u64:chain maxMultiDrawCount:16:u32
GraphicsShaderGroupCreateInfoNV 48 #1000277001 next:8:u64:chain stageCount:16:u32 stages:24:PipelineShaderStageCreateInfo:list:stageCount vertexInputState:32:PipelineVertexInputStateCreateInfo:pointer tessellationState:40:PipelineTessellationStateCreateInfo:pointer
GraphicsPipelineShaderGroupsCreateInfoNV 48 #1000277002 next:8:u64:chain groupCount:16:u32 groups:24:GraphicsShaderGroupCreateInfoNV:list:groupCount pipelineCount:32:u32 pipelines:40:u64:list:pipelineCount
BindShaderGroupIndirectCommandNV 4 plain groupIndex:0:u32
BindIndexBufferIndirectCommandNV 16 plain bufferAddress:0:u64 size:8:u32 indexType:12:i32
BindVertexBufferIndirectCommandNV 16 plain bufferAddress:0:u64 size:8:u32 stride:12:u32
SetStateFlagsIndirectCommandNV 4 plain data:0:u32
IndirectCommandsStreamNV 16 plain buffer:0:u64 offset:8:size
IndirectCommandsLayoutTokenNV 88 #1000277003 next:8:u64:chain tokenType:16:i32 stream:20:u32 offset:24:u32 vertexBindingUnit:28:u32 vertexDynamicStride:32:bool pushconstantPipelineLayout:40:u64 pushconstantShaderStageFlags:48:u32 pushconstantOffset:52:u32 pushconstantSize:56:u32 indirectStateFlags:60:u32 indexTypeCount:64:u32 indexTypes:72:i32:list:indexTypeCount indexTypeValues:80:u32:list:indexTypeCount
IndirectCommandsLayoutCreateInfoNV 56 #1000277004 next:8:u64:chain flags:16:u32 pipelineBindPoint:20:i32 tokenCount:24:u32 tokens:32:IndirectCommandsLayoutTokenNV:list:tokenCount streamCount:40:u32 streamStrides:48:u32:list:streamCount
GeneratedCommandsInfoNV 120 #1000277005 next:8:u64:chain pipelineBindPoint:16:i32 pipeline:24:u64 indirectCommandsLayout:32:u64 streamCount:40:u32 streams:48:IndirectCommandsStreamNV:list:streamCount sequencesCount:56:u32 preprocessBuffer:64:u64 preprocessOffset:72:size preprocessSize:80:size sequencesCountBuffer:88:u64 sequencesCountOffset:96:size sequencesIndexBuffer:104:u64 sequencesIndexOffset:112:size
GeneratedCommandsMemoryRequirementsInfoNV 48 #1000277006 next:8:u64:chain pipelineBindPoint:16:i32 pipeline:24:u64 indirectCommandsLayout:32:u64 maxSequencesCount:40:u32
PipelineIndirectDeviceAddressInfoNV 32 #1000428002 next:8:u64:chain pipelineBindPoint:16:i32 pipeline:24:u64
BindPipelineIndirectCommandNV 8 plain pipelineAddress:0:u64
PhysicalDeviceFeatures2 240 #1000059000 next:8:u64:chain features:16:PhysicalDeviceFeatures
PhysicalDeviceProperties2 840 #1000059001 next:8:u64:chain properties:16:PhysicalDeviceProperties
FormatProperties2 32 #1000059002 next:8:u64:chain formatProperties:16:FormatProperties
ImageFormatProperties2 48 #1000059003 next:8:u64:chain imageFormatProperties:16:ImageFormatProperties
PhysicalDeviceImageFormatInfo2 40 #1000059004 next:8:u64:chain format:16:i32 type:20:i32 tiling:24:i32 usage:28:u32 flags:32:u32
QueueFamilyProperties2 40 #1000059005 next:8:u64:chain queueFamilyProperties:16:QueueFamilyProperties
PhysicalDeviceMemoryProperties2 536 #1000059006 next:8:u64:chain memoryProperties:16:PhysicalDeviceMemoryProperties
SparseImageFormatProperties2 40 #1000059007 next:8:u64:chain properties:16:SparseImageFormatProperties
PhysicalDeviceSparseImageFormatInfo2 40 #1000059008 next:8:u64:chain format:16:i32 type:20:i32 samples:24:u32 usage:28:u32 tiling:32:i32
PhysicalDevicePushDescriptorProperties 24 #1000080000 next:8:u64:chain maxPushDescriptors:16:u32
ConformanceVersion 4 plain major:0:u8 minor:1:u8 subminor:2:u8 patch:3:u8
PhysicalDeviceDriverProperties 536 #1000196000 next:8:u64:chain driverID:16:i32 driverName:20:u8:text::256 driverInfo:276:u8:text::256 conformanceVersion:532:ConformanceVersion
PresentRegionsKHR 32 #1000084000 next:8:u64:chain swapchainCount:16:u32 regions:24:PresentRegionKHR:list:swapchainCount
PresentRegionKHR 16 plain rectangleCount:0:u32 rectangles:8:RectLayerKHR:list:rectangleCount
RectLayerKHR 20 plain offset:0:Offset2D extent:8:Extent2D layer:16:u32
PhysicalDeviceVariablePointersFeatures 24 #1000120000 next:8:u64:chain variablePointersStorageBuffer:16:bool variablePointers:20:bool
ExternalMemoryProperties 12 plain externalMemoryFeatures:0:u32 exportFromImportedHandleTypes:4:u32 compatibleHandleTypes:8:u32
PhysicalDeviceExternalImageFormatInfo 24 #1000071000 next:8:u64:chain handleType:16:u32
ExternalImageFormatProperties 32 #1000071001 next:8:u64:chain externalMemoryProperties:16:ExternalMemoryProperties
PhysicalDeviceExternalBufferInfo 32 #1000071002 next:8:u64:chain flags:16:u32 usage:20:u32 handleType:24:u32
ExternalBufferProperties 32 #1000071003 next:8:u64:chain externalMemoryProperties:16:ExternalMemoryProperties
PhysicalDeviceIDProperties 64 #1000071004 next:8:u64:chain deviceUUID:16:u8:array::16 driverUUID:32:u8:array::16 deviceLUID:48:u8:array::8 deviceNodeMask:56:u32 deviceLUIDValid:60:bool
ExternalMemoryImageCreateInfo 24 #1000072001 next:8:u64:chain handleTypes:16:u32
ExternalMemoryBufferCreateInfo 24 #1000072000 next:8:u64:chain handleTypes:16:u32
ExportMemoryAllocateInfo 24 #1000072002 next:8:u64:chain handleTypes:16:u32
ImportMemoryWin32HandleInfoKHR 40 #1000073000 next:8:u64:chain handleType:16:u32 handle:24:u64 name:32:u64
ExportMemoryWin32HandleInfoKHR 40 #1000073001 next:8:u64:chain attributes:16:u64 dwAccess:24:u32 name:32:u64
ImportMemoryZirconHandleInfoFUCHSIA 24 #1000364000 next:8:u64:chain handleType:16:u32 handle:20:u32
MemoryZirconHandlePropertiesFUCHSIA 24 #1000364001 next:8:u64:chain memoryTypeBits:16:u32
MemoryGetZirconHandleInfoFUCHSIA 32 #1000364002 next:8:u64:chain memory:16:u64 handleType:24:u32
MemoryWin32HandlePropertiesKHR 24 #1000073002 next:8:u64:chain memoryTypeBits:16:u32
MemoryGetWin32HandleInfoKHR 32 #1000073003 next:8:u64:chain memory:16:u64 handleType:24:u32
ImportMemoryFdInfoKHR 24 #1000074000 next:8:u64:chain handleType:16:u32 fd:20:i32
MemoryFdPropertiesKHR 24 #1000074001 next:8:u64:chain memoryTypeBits:16:u32
MemoryGetFdInfoKHR 32 #1000074002 next:8:u64:chain memory:16:u64 handleType:24:u32
Win32KeyedMutexAcquireReleaseInfoKHR 72 #1000075000 next:8:u64:chain acquireCount:16:u32 acquireSyncs:24:u64:list:acquireCount acquireKeys:32:u64:list:acquireCount acquireTimeouts:40:u32:list:acquireCount releaseCount:48:u32 releaseSyncs:56:u64:list:releaseCount releaseKeys:64:u64:list:releaseCount
ImportMemoryMetalHandleInfoEXT 32 #1000602000 next:8:u64:chain handleType:16:u32 handle:24:u64
MemoryMetalHandlePropertiesEXT 24 #1000602001 next:8:u64:chain memoryTypeBits:16:u32
MemoryGetMetalHandleInfoEXT 32 #1000602002 next:8:u64:chain memory:16:u64 handleType:24:u32
PhysicalDeviceExternalSemaphoreInfo 24 #1000076000 next:8:u64:chain handleType:16:u32
ExternalSemaphoreProperties 32 #1000076001 next:8:u64:chain exportFromImportedHandleTypes:16:u32 compatibleHandleTypes:20:u32 externalSemaphoreFeatures:24:u32
ExportSemaphoreCreateInfo 24 #1000077000 next:8:u64:chain handleTypes:16:u32
ImportSemaphoreWin32HandleInfoKHR 48 #1000078000 next:8:u64:chain semaphore:16:u64 flags:24:u32 handleType:28:u32 handle:32:u64 name:40:u64
ExportSemaphoreWin32HandleInfoKHR 40 #1000078001 next:8:u64:chain attributes:16:u64 dwAccess:24:u32 name:32:u64
D3D12FenceSubmitInfoKHR 48 #1000078002 next:8:u64:chain waitSemaphoreValuesCount:16:u32 waitSemaphoreValues:24:u64:list:waitSemaphoreValuesCount signalSemaphoreValuesCount:32:u32 signalSemaphoreValues:40:u64:list:signalSemaphoreValuesCount
SemaphoreGetWin32HandleInfoKHR 32 #1000078003 next:8:u64:chain semaphore:16:u64 handleType:24:u32
ImportSemaphoreFdInfoKHR 40 #1000079000 next:8:u64:chain semaphore:16:u64 flags:24:u32 handleType:28:u32 fd:32:i32
SemaphoreGetFdInfoKHR 32 #1000079001 next:8:u64:chain semaphore:16:u64 handleType:24:u32
ImportSemaphoreZirconHandleInfoFUCHSIA 40 #1000365000 next:8:u64:chain semaphore:16:u64 flags:24:u32 handleType:28:u32 zirconHandle:32:u32
SemaphoreGetZirconHandleInfoFUCHSIA 32 #1000365001 next:8:u64:chain semaphore:16:u64 handleType:24:u32
PhysicalDeviceExternalFenceInfo 24 #1000112000 next:8:u64:chain handleType:16:u32
ExternalFenceProperties 32 #1000112001 next:8:u64:chain exportFromImportedHandleTypes:16:u32 compatibleHandleTypes:20:u32 externalFenceFeatures:24:u32
ExportFenceCreateInfo 24 #1000113000 next:8:u64:chain handleTypes:16:u32
ImportFenceWin32HandleInfoKHR 48 #1000114000 next:8:u64:chain fence:16:u64 flags:24:u32 handleType:28:u32 handle:32:u64 name:40:u64
ExportFenceWin32HandleInfoKHR 40 #1000114001 next:8:u64:chain attributes:16:u64 dwAccess:24:u32 name:32:u64
FenceGetWin32HandleInfoKHR 32 #1000114002 next:8:u64:chain fence:16:u64 handleType:24:u32
ImportFenceFdInfoKHR 40 #1000115000 next:8:u64:chain fence:16:u64 flags:24:u32 handleType:28:u32 fd:32:i32
FenceGetFdInfoKHR 32 #1000115001 next:8:u64:chain fence:16:u64 handleType:24:u32
PhysicalDeviceMultiviewFeatures 32 #1000053001 next:8:u64:chain multiview:16:bool multiviewGeometryShader:20:bool multiviewTessellationShader:24:bool
PhysicalDeviceMultiviewProperties 24 #1000053002 next:8:u64:chain maxMultiviewViewCount:16:u32 maxMultiviewInstanceIndex:20:u32
RenderPassMultiviewCreateInfo 64 #1000053000 next:8:u64:chain subpassCount:16:u32 viewMasks:24:u32:list:subpassCount dependencyCount:32:u32 viewOffsets:40:i32:list:dependencyCount correlationMaskCount:48:u32 correlationMasks:56:u32:list:correlationMaskCount
SurfaceCapabilities2EXT 72 #1000090000 next:8:u64:chain minImageCount:16:u32 maxImageCount:20:u32 currentExtent:24:Extent2D minImageExtent:32:Extent2D maxImageExtent:40:Extent2D maxImageArrayLayers:48:u32 supportedTransforms:52:u32 currentTransform:56:u32 supportedCompositeAlpha:60:u32 supportedUsageFlags:64:u32 supportedSurfaceCounters:68:u32
DisplayPowerInfoEXT 24 #1000091000 next:8:u64:chain powerState:16:i32
DeviceEventInfoEXT 24 #1000091001 next:8:u64:chain deviceEvent:16:i32
DisplayEventInfoEXT 24 #1000091002 next:8:u64:chain displayEvent:16:i32
SwapchainCounterCreateInfoEXT 24 #1000091003 next:8:u64:chain surfaceCounters:16:u32
PhysicalDeviceGroupProperties 288 #1000070000 next:8:u64:chain physicalDeviceCount:16:u32 physicalDevices:24:u64:array:physicalDeviceCount:32 subsetAllocation:280:bool
MemoryAllocateFlagsInfo 24 #1000060000 next:8:u64:chain flags:16:u32 deviceMask:20:u32
BindBufferMemoryInfo 40 #1000157000 next:8:u64:chain buffer:16:u64 memory:24:u64 memoryOffset:32:size
BindBufferMemoryDeviceGroupInfo 32 #1000060013 next:8:u64:chain deviceIndexCount:16:u32 deviceIndices:24:u32:list:deviceIndexCount
BindImageMemoryInfo 40 #1000157001 next:8:u64:chain image:16:u64 memory:24:u64 memoryOffset:32:size
BindImageMemoryDeviceGroupInfo 48 #1000060014 next:8:u64:chain deviceIndexCount:16:u32 deviceIndices:24:u32:list:deviceIndexCount splitInstanceBindRegionCount:32:u32 splitInstanceBindRegions:40:Rect2D:list:splitInstanceBindRegionCount
DeviceGroupRenderPassBeginInfo 32 #1000060003 next:8:u64:chain deviceMask:16:u32 deviceRenderAreaCount:20:u32 deviceRenderAreas:24:Rect2D:list:deviceRenderAreaCount
DeviceGroupCommandBufferBeginInfo 24 #1000060004 next:8:u64:chain deviceMask:16:u32
DeviceGroupSubmitInfo 64 #1000060005 next:8:u64:chain waitSemaphoreCount:16:u32 waitSemaphoreDeviceIndices:24:u32:list:waitSemaphoreCount commandBufferCount:32:u32 commandBufferDeviceMasks:40:u32:list:commandBufferCount signalSemaphoreCount:48:u32 signalSemaphoreDeviceIndices:56:u32:list:signalSemaphoreCount
DeviceGroupBindSparseInfo 24 #1000060006 next:8:u64:chain resourceDeviceIndex:16:u32 memoryDeviceIndex:20:u32
DeviceGroupPresentCapabilitiesKHR 152 #1000060007 next:8:u64:chain presentMask:16:u32:array::32 modes:144:u32
ImageSwapchainCreateInfoKHR 24 #1000060008 next:8:u64:chain swapchain:16:u64
BindImageMemorySwapchainInfoKHR 32 #1000060009 next:8:u64:chain swapchain:16:u64 imageIndex:24:u32
AcquireNextImageInfoKHR 56 #1000060010 next:8:u64:chain swapchain:16:u64 timeout:24:u64 semaphore:32:u64 fence:40:u64 deviceMask:48:u32
DeviceGroupPresentInfoKHR 40 #1000060011 next:8:u64:chain swapchainCount:16:u32 deviceMasks:24:u32:list:swapchainCount mode:32:u32
DeviceGroupDeviceCreateInfo 32 #1000070001 next:8:u64:chain physicalDeviceCount:16:u32 physicalDevices:24:u64:list:physicalDeviceCount
DeviceGroupSwapchainCreateInfoKHR 24 #1000060012 next:8:u64:chain modes:16:u32
DescriptorUpdateTemplateEntry 32 plain dstBinding:0:u32 dstArrayElement:4:u32 descriptorCount:8:u32 descriptorType:12:i32 offset:16:size stride:24:size
DescriptorUpdateTemplateCreateInfo 72 #1000085000 next:8:u64:chain flags:16:u32 descriptorUpdateEntryCount:20:u32 descriptorUpdateEntries:24:DescriptorUpdateTemplateEntry:list:descriptorUpdateEntryCount templateType:32:i32 descriptorSetLayout:40:u64 pipelineBindPoint:48:i32 pipelineLayout:56:u64 set:64:u32
XYColorEXT 8 plain x:0:f32 y:4:f32
PhysicalDevicePresentIdFeaturesKHR 24 #1000294001 next:8:u64:chain presentId:16:bool
PresentIdKHR 32 #1000294000 next:8:u64:chain swapchainCount:16:u32 presentIds:24:u64:list:swapchainCount
PhysicalDevicePresentWaitFeaturesKHR 24 #1000248000 next:8:u64:chain presentWait:16:bool
HdrMetadataEXT 64 #1000105000 next:8:u64:chain displayPrimaryRed:16:XYColorEXT displayPrimaryGreen:24:XYColorEXT displayPrimaryBlue:32:XYColorEXT whitePoint:40:XYColorEXT maxLuminance:48:f32 minLuminance:52:f32 maxContentLightLevel:56:f32 maxFrameAverageLightLevel:60:f32
HdrVividDynamicMetadataHUAWEI 32 #1000590001 next:8:u64:chain dynamicMetadataSize:16:size dynamicMetadata:24:u8:bytes:dynamicMetadataSize
DisplayNativeHdrSurfaceCapabilitiesAMD 24 #1000213000 next:8:u64:chain localDimmingSupport:16:bool
SwapchainDisplayNativeHdrCreateInfoAMD 24 #1000213001 next:8:u64:chain localDimmingEnable:16:bool
RefreshCycleDurationGOOGLE 8 plain refreshDuration:0:u64
PastPresentationTimingGOOGLE 40 plain presentID:0:u32 desiredPresentTime:8:u64 actualPresentTime:16:u64 earliestPresentTime:24:u64 presentMargin:32:u64
PresentTimesInfoGOOGLE 32 #1000092000 next:8:u64:chain swapchainCount:16:u32 times:24:PresentTimeGOOGLE:list:swapchainCount
PresentTimeGOOGLE 16 plain presentID:0:u32 desiredPresentTime:8:u64
IOSSurfaceCreateInfoMVK 32 #1000122000 next:8:u64:chain flags:16:u32 view:24:u64
MacOSSurfaceCreateInfoMVK 32 #1000123000 next:8:u64:chain flags:16:u32 view:24:u64
MetalSurfaceCreateInfoEXT 32 #1000217000 next:8:u64:chain flags:16:u32 layer:24:u64
ViewportWScalingNV 8 plain xcoeff:0:f32 ycoeff:4:f32
PipelineViewportWScalingStateCreateInfoNV 32 #1000087000 next:8:u64:chain viewportWScalingEnable:16:bool viewportCount:20:u32 viewportWScalings:24:ViewportWScalingNV:list:viewportCount
ViewportSwizzleNV 16 plain x:0:i32 y:4:i32 z:8:i32 w:12:i32
PipelineViewportSwizzleStateCreateInfoNV 32 #1000098000 next:8:u64:chain flags:16:u32 viewportCount:20:u32 viewportSwizzles:24:ViewportSwizzleNV:list:viewportCount
PhysicalDeviceDiscardRectanglePropertiesEXT 24 #1000099000 next:8:u64:chain maxDiscardRectangles:16:u32
PipelineDiscardRectangleStateCreateInfoEXT 40 #1000099001 next:8:u64:chain flags:16:u32 discardRectangleMode:20:i32 discardRectangleCount:24:u32 discardRectangles:32:Rect2D:list:discardRectangleCount
PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX 24 #1000097000 next:8:u64:chain perViewPositionAllComponents:16:bool
InputAttachmentAspectReference 12 plain subpass:0:u32 inputAttachmentIndex:4:u32 aspectMask:8:u32
RenderPassInputAttachmentAspectCreateInfo 32 #1000117001 next:8:u64:chain aspectReferenceCount:16:u32 aspectReferences:24:InputAttachmentAspectReference:list:aspectReferenceCount
PhysicalDeviceSurfaceInfo2KHR 24 #1000119000 next:8:u64:chain surface:16:u64
SurfaceCapabilities2KHR 72 #1000119001 next:8:u64:chain surfaceCapabilities:16:SurfaceCapabilitiesKHR
SurfaceFormat2KHR 24 #1000119002 next:8:u64:chain surfaceFormat:16:SurfaceFormatKHR
DisplayProperties2KHR 64 #1000121000 next:8:u64:chain displayProperties:16:DisplayPropertiesKHR
DisplayPlaneProperties2KHR 32 #1000121001 next:8:u64:chain displayPlaneProperties:16:DisplayPlanePropertiesKHR
DisplayModeProperties2KHR 40 #1000121002 next:8:u64:chain displayModeProperties:16:DisplayModePropertiesKHR
DisplayModeStereoPropertiesNV 24 #1000551001 next:8:u64:chain hdmi3DSupported:16:bool
DisplayPlaneInfo2KHR 32 #1000121003 next:8:u64:chain mode:16:u64 planeIndex:24:u32
DisplayPlaneCapabilities2KHR 88 #1000121004 next:8:u64:chain capabilities:16:DisplayPlaneCapabilitiesKHR
SharedPresentSurfaceCapabilitiesKHR 24 #1000111000 next:8:u64:chain sharedPresentSupportedUsageFlags:16:u32
PhysicalDevice16BitStorageFeatures 32 #1000083000 next:8:u64:chain storageBuffer16BitAccess:16:bool uniformAndStorageBuffer16BitAccess:20:bool storagePushConstant16:24:bool storageInputOutput16:28:bool
PhysicalDeviceSubgroupProperties 32 #1000094000 next:8:u64:chain subgroupSize:16:u32 supportedStages:20:u32 supportedOperations:24:u32 quadOperationsInAllStages:28:bool
PhysicalDeviceShaderSubgroupExtendedTypesFeatures 24 #1000175000 next:8:u64:chain shaderSubgroupExtendedTypes:16:bool
BufferMemoryRequirementsInfo2 24 #1000146000 next:8:u64:chain buffer:16:u64
DeviceBufferMemoryRequirements 24 #1000413002 next:8:u64:chain createInfo:16:BufferCreateInfo:pointer
ImageMemoryRequirementsInfo2 24 #1000146001 next:8:u64:chain image:16:u64
ImageSparseMemoryRequirementsInfo2 24 #1000146002 next:8:u64:chain image:16:u64
DeviceImageMemoryRequirements 32 #1000413003 next:8:u64:chain createInfo:16:ImageCreateInfo:pointer planeAspect:24:u32
MemoryRequirements2 40 #1000146003 next:8:u64:chain memoryRequirements:16:MemoryRequirements
SparseImageMemoryRequirements2 64 #1000146004 next:8:u64:chain memoryRequirements:16:SparseImageMemoryRequirements
PhysicalDevicePointClippingProperties 24 #1000117000 next:8:u64:chain pointClippingBehavior:16:i32
MemoryDedicatedRequirements 24 #1000127000 next:8:u64:chain prefersDedicatedAllocation:16:bool requiresDedicatedAllocation:20:bool
MemoryDedicatedAllocateInfo 32 #1000127001 next:8:u64:chain image:16:u64 buffer:24:u64
ImageViewUsageCreateInfo 24 #1000117002 next:8:u64:chain usage:16:u32
ImageViewSlicedCreateInfoEXT 24 #1000418001 next:8:u64:chain sliceOffset:16:u32 sliceCount:20:u32
PipelineTessellationDomainOriginStateCreateInfo 24 #1000117003 next:8:u64:chain domainOrigin:16:i32
SamplerYcbcrConversionInfo 24 #1000156001 next:8:u64:chain conversion:16:u64
SamplerYcbcrConversionCreateInfo 64 #1000156000 next:8:u64:chain format:16:i32 ycbcrModel:20:i32 ycbcrRange:24:i32 components:28:ComponentMapping xChromaOffset:44:i32 yChromaOffset:48:i32 chromaFilter:52:i32 forceExplicitReconstruction:56:bool
BindImagePlaneMemoryInfo 24 #1000156002 next:8:u64:chain planeAspect:16:u32
ImagePlaneMemoryRequirementsInfo 24 #1000156003 next:8:u64:chain planeAspect:16:u32
PhysicalDeviceSamplerYcbcrConversionFeatures 24 #1000156004 next:8:u64:chain samplerYcbcrConversion:16:bool
SamplerYcbcrConversionImageFormatProperties 24 #1000156005 next:8:u64:chain combinedImageSamplerDescriptorCount:16:u32
TextureLODGatherFormatPropertiesAMD 24 #1000041000 next:8:u64:chain supportsTextureGatherLODBiasAMD:16:bool
ConditionalRenderingBeginInfoEXT 40 #1000081002 next:8:u64:chain buffer:16:u64 offset:24:size flags:32:u32
ProtectedSubmitInfo 24 #1000145000 next:8:u64:chain protectedSubmit:16:bool
PhysicalDeviceProtectedMemoryFeatures 24 #1000145001 next:8:u64:chain protectedMemory:16:bool
PhysicalDeviceProtectedMemoryProperties 24 #1000145002 next:8:u64:chain protectedNoFault:16:bool
DeviceQueueInfo2 32 #1000145003 next:8:u64:chain flags:16:u32 queueFamilyIndex:20:u32 queueIndex:24:u32
PipelineCoverageToColorStateCreateInfoNV 32 #1000149000 next:8:u64:chain flags:16:u32 coverageToColorEnable:20:bool coverageToColorLocation:24:u32
PhysicalDeviceSamplerFilterMinmaxProperties 24 #1000130000 next:8:u64:chain filterMinmaxSingleComponentFormats:16:bool filterMinmaxImageComponentMapping:20:bool
SampleLocationEXT 8 plain x:0:f32 y:4:f32
SampleLocationsInfoEXT 40 #1000143000 next:8:u64:chain sampleLocationsPerPixel:16:u32 sampleLocationGridSize:20:Extent2D sampleLocationsCount:28:u32 sampleLocations:32:SampleLocationEXT:list:sampleLocationsCount
AttachmentSampleLocationsEXT 48 plain attachmentIndex:0:u32 sampleLocationsInfo:8:SampleLocationsInfoEXT
SubpassSampleLocationsEXT 48 plain subpassIndex:0:u32 sampleLocationsInfo:8:SampleLocationsInfoEXT
RenderPassSampleLocationsBeginInfoEXT 48 #1000143001 next:8:u64:chain attachmentInitialSampleLocationsCount:16:u32 attachmentInitialSampleLocations:24:AttachmentSampleLocationsEXT:list:attachmentInitialSampleLocationsCount postSubpassSampleLocationsCount:32:u32 postSubpassSampleLocations:40:SubpassSampleLocationsEXT:list:postSubpassSampleLocationsCount
PipelineSampleLocationsStateCreateInfoEXT 64 #1000143002 next:8:u64:chain sampleLocationsEnable:16:bool sampleLocationsInfo:24:SampleLocationsInfoEXT
PhysicalDeviceSampleLocationsPropertiesEXT 48 #1000143003 next:8:u64:chain sampleLocationSampleCounts:16:u32 maxSampleLocationGridSize:20:Extent2D sampleLocationCoordinateRange:28:f32:array::2 sampleLocationSubPixelBits:36:u32 variableSampleLocations:40:bool
MultisamplePropertiesEXT 24 #1000143004 next:8:u64:chain maxSampleLocationGridSize:16:Extent2D
SamplerReductionModeCreateInfo 24 #1000130001 next:8:u64:chain reductionMode:16:i32
PhysicalDeviceBlendOperationAdvancedFeaturesEXT 24 #1000148000 next:8:u64:chain advancedBlendCoherentOperations:16:bool
PhysicalDeviceMultiDrawFeaturesEXT 24 #1000392000 next:8:u64:chain multiDraw:16:bool
PhysicalDeviceBlendOperationAdvancedPropertiesEXT 40 #1000148001 next:8:u64:chain advancedBlendMaxColorAttachments:16:u32 advancedBlendIndependentBlend:20:bool advancedBlendNonPremultipliedSrcColor:24:bool advancedBlendNonPremultipliedDstColor:28:bool advancedBlendCorrelatedOverlap:32:bool advancedBlendAllOperations:36:bool
PipelineColorBlendAdvancedStateCreateInfoEXT 32 #1000148002 next:8:u64:chain srcPremultiplied:16:bool dstPremultiplied:20:bool blendOverlap:24:i32
PhysicalDeviceInlineUniformBlockFeatures 24 #1000138000 next:8:u64:chain inlineUniformBlock:16:bool descriptorBindingInlineUniformBlockUpdateAfterBind:20:bool
PhysicalDeviceInlineUniformBlockProperties 40 #1000138001 next:8:u64:chain maxInlineUniformBlockSize:16:u32 maxPerStageDescriptorInlineUniformBlocks:20:u32 maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks:24:u32 maxDescriptorSetInlineUniformBlocks:28:u32 maxDescriptorSetUpdateAfterBindInlineUniformBlocks:32:u32
WriteDescriptorSetInlineUniformBlock 32 #1000138002 next:8:u64:chain dataSize:16:u32 data:24:u8:bytes:dataSize
DescriptorPoolInlineUniformBlockCreateInfo 24 #1000138003 next:8:u64:chain maxInlineUniformBlockBindings:16:u32
PipelineCoverageModulationStateCreateInfoNV 40 #1000152000 next:8:u64:chain flags:16:u32 coverageModulationMode:20:i32 coverageModulationTableEnable:24:bool coverageModulationTableCount:28:u32 coverageModulationTable:32:f32:list:coverageModulationTableCount
ImageFormatListCreateInfo 32 #1000147000 next:8:u64:chain viewFormatCount:16:u32 viewFormats:24:i32:list:viewFormatCount
ValidationCacheCreateInfoEXT 40 #1000160000 next:8:u64:chain flags:16:u32 initialDataSize:24:size initialData:32:u8:bytes:initialDataSize
ShaderModuleValidationCacheCreateInfoEXT 24 #1000160001 next:8:u64:chain validationCache:16:u64
PhysicalDeviceMaintenance3Properties 32 #1000168000 next:8:u64:chain maxPerSetDescriptors:16:u32 maxMemoryAllocationSize:24:size
PhysicalDeviceMaintenance4Features 24 #1000413000 next:8:u64:chain maintenance4:16:bool
PhysicalDeviceMaintenance4Properties 24 #1000413001 next:8:u64:chain maxBufferSize:16:size
PhysicalDeviceMaintenance5Features 24 #1000470000 next:8:u64:chain maintenance5:16:bool
PhysicalDeviceMaintenance5Properties 40 #1000470001 next:8:u64:chain earlyFragmentMultisampleCoverageAfterSampleCounting:16:bool earlyFragmentSampleMaskTestBeforeSampleCounting:20:bool depthStencilSwizzleOneSupport:24:bool polygonModePointSize:28:bool nonStrictSinglePixelWideLinesUseParallelogram:32:bool nonStrictWideLinesUseParallelogram:36:bool
PhysicalDeviceMaintenance6Features 24 #1000545000 next:8:u64:chain maintenance6:16:bool
PhysicalDeviceMaintenance6Properties 32 #1000545001 next:8:u64:chain blockTexelViewCompatibleMultipleLayers:16:bool maxCombinedImageSamplerDescriptorCount:20:u32 fragmentShadingRateClampCombinerInputs:24:bool
PhysicalDeviceMaintenance7FeaturesKHR 24 #1000562000 next:8:u64:chain maintenance7:16:bool
PhysicalDeviceMaintenance7PropertiesKHR 48 #1000562001 next:8:u64:chain robustFragmentShadingRateAttachmentAccess:16:bool separateDepthStencilAttachmentAccess:20:bool maxDescriptorSetTotalUniformBuffersDynamic:24:u32 maxDescriptorSetTotalStorageBuffersDynamic:28:u32 maxDescriptorSetTotalBuffersDynamic:32:u32 maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic:36:u32 maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic:40:u32 maxDescriptorSetUpdateAfterBindTotalBuffersDynamic:44:u32
PhysicalDeviceLayeredApiPropertiesListKHR 32 #1000562002 next:8:u64:chain layeredApiCount:16:u32 layeredApis:24:PhysicalDeviceLayeredApiPropertiesKHR:list:layeredApiCount
PhysicalDeviceLayeredApiPropertiesKHR 288 #1000562003 next:8:u64:chain vendorID:16:u32 deviceID:20:u32 layeredAPI:24:i32 deviceName:28:u8:text::256
PhysicalDeviceLayeredApiVulkanPropertiesKHR 856 #1000562004 next:8:u64:chain properties:16:PhysicalDeviceProperties2
PhysicalDeviceMaintenance8FeaturesKHR 24 #1000574000 next:8:u64:chain maintenance8:16:bool
RenderingAreaInfo 40 #1000470003 next:8:u64:chain viewMask:16:u32 colorAttachmentCount:20:u32 colorAttachmentFormats:24:i32:list:colorAttachmentCount depthAttachmentFormat:32:i32 stencilAttachmentFormat:36:i32
DescriptorSetLayoutSupport 24 #1000168001 next:8:u64:chain supported:16:bool
PhysicalDeviceShaderDrawParametersFeatures 24 #1000063000 next:8:u64:chain shaderDrawParameters:16:bool
PhysicalDeviceShaderFloat16Int8Features 24 #1000082000 next:8:u64:chain shaderFloat16:16:bool shaderInt8:20:bool
PhysicalDeviceFloatControlsProperties 88 #1000197000 next:8:u64:chain denormBehaviorIndependence:16:i32 roundingModeIndependence:20:i32 shaderSignedZeroInfNanPreserveFloat16:24:bool shaderSignedZeroInfNanPreserveFloat32:28:bool shaderSignedZeroInfNanPreserveFloat64:32:bool shaderDenormPreserveFloat16:36:bool shaderDenormPreserveFloat32:40:bool shaderDenormPreserveFloat64:44:bool shaderDenormFlushToZeroFloat16:48:bool shaderDenormFlushToZeroFloat32:52:bool shaderDenormFlushToZeroFloat64:56:bool shaderRoundingModeRTEFloat16:60:bool shaderRoundingModeRTEFloat32:64:bool shaderRoundingModeRTEFloat64:68:bool shaderRoundingModeRTZFloat16:72:bool shaderRoundingModeRTZFloat32:76:bool shaderRoundingModeRTZFloat64:80:bool
PhysicalDeviceHostQueryResetFeatures 24 #1000261000 next:8:u64:chain hostQueryReset:16:bool
ShaderResourceUsageAMD 32 plain numUsedVgprs:0:u32 numUsedSgprs:4:u32 ldsSizePerLocalWorkGroup:8:u32 ldsUsageSizeInBytes:16:size scratchMemUsageInBytes:24:size
ShaderStatisticsInfoAMD 72 plain shaderStageMask:0:u32 resourceUsage:8:ShaderResourceUsageAMD numPhysicalVgprs:40:u32 numPhysicalSgprs:44:u32 numAvailableVgprs:48:u32 numAvailableSgprs:52:u32 computeWorkGroupSize:56:u32:array::3
DeviceQueueGlobalPriorityCreateInfo 24 #1000174000 next:8:u64:chain globalPriority:16:i32
PhysicalDeviceGlobalPriorityQueryFeatures 24 #1000388000 next:8:u64:chain globalPriorityQuery:16:bool
QueueFamilyGlobalPriorityProperties 88 #1000388001 next:8:u64:chain priorityCount:16:u32 priorities:20:i32:array:priorityCount:16
DebugUtilsObjectNameInfoEXT 40 #1000128000 next:8:u64:chain objectType:16:i32 objectHandle:24:u64 objectName:32:string
DebugUtilsObjectTagInfoEXT 56 #1000128001 next:8:u64:chain objectType:16:i32 objectHandle:24:u64 tagName:32:u64 tagSize:40:size tag:48:u8:bytes:tagSize
DebugUtilsLabelEXT 40 #1000128002 next:8:u64:chain labelName:16:string color:24:f32:array::4
DebugUtilsMessengerCreateInfoEXT 48 #1000128004 next:8:u64:chain flags:16:u32 messageSeverity:20:u32 messageType:24:u32 pfnUserCallback:32:u64 userData:40:u64
DebugUtilsMessengerCallbackDataEXT 96 #1000128003 next:8:u64:chain flags:16:u32 messageIdName:24:string messageIdNumber:32:i32 message:40:string queueLabelCount:48:u32 queueLabels:56:DebugUtilsLabelEXT:list:queueLabelCount cmdBufLabelCount:64:u32 cmdBufLabels:72:DebugUtilsLabelEXT:list:cmdBufLabelCount objectCount:80:u32 objects:88:DebugUtilsObjectNameInfoEXT:list:objectCount
PhysicalDeviceDeviceMemoryReportFeaturesEXT 24 #1000284000 next:8:u64:chain deviceMemoryReport:16:bool
DeviceDeviceMemoryReportCreateInfoEXT 40 #1000284001 next:8:u64:chain flags:16:u32 pfnUserCallback:24:u64 userData:32:u64
DeviceMemoryReportCallbackDataEXT 64 #1000284002 next:8:u64:chain flags:16:u32 type:20:i32 memoryObjectId:24:u64 size:32:size objectType:40:i32 objectHandle:48:u64 heapIndex:56:u32
ImportMemoryHostPointerInfoEXT 32 #1000178000 next:8:u64:chain handleType:16:u32 hostPointer:24:u64
MemoryHostPointerPropertiesEXT 24 #1000178001 next:8:u64:chain memoryTypeBits:16:u32
PhysicalDeviceExternalMemoryHostPropertiesEXT 24 #1000178002 next:8:u64:chain minImportedHostPointerAlignment:16:size
PhysicalDeviceConservativeRasterizationPropertiesEXT 56 #1000101000 next:8:u64:chain primitiveOverestimationSize:16:f32 maxExtraPrimitiveOverestimationSize:20:f32 extraPrimitiveOverestimationSizeGranularity:24:f32 primitiveUnderestimation:28:bool conservativePointAndLineRasterization:32:bool degenerateTrianglesRasterized:36:bool degenerateLinesRasterized:40:bool fullyCoveredFragmentShaderInputVariable:44:bool conservativeRasterizationPostDepthCoverage:48:bool
CalibratedTimestampInfoKHR 24 #1000184000 next:8:u64:chain timeDomain:16:i32
PhysicalDeviceShaderCorePropertiesAMD 72 #1000185000 next:8:u64:chain shaderEngineCount:16:u32 shaderArraysPerEngineCount:20:u32 computeUnitsPerShaderArray:24:u32 simdPerComputeUnit:28:u32 wavefrontsPerSimd:32:u32 wavefrontSize:36:u32 sgprsPerSimd:40:u32 minSgprAllocation:44:u32 maxSgprAllocation:48:u32 sgprAllocationGranularity:52:u32 vgprsPerSimd:56:u32 minVgprAllocation:60:u32 maxVgprAllocation:64:u32 vgprAllocationGranularity:68:u32
PhysicalDeviceShaderCoreProperties2AMD 24 #1000227000 next:8:u64:chain shaderCoreFeatures:16:u32 activeComputeUnitCount:20:u32
PipelineRasterizationConservativeStateCreateInfoEXT 32 #1000101001 next:8:u64:chain flags:16:u32 conservativeRasterizationMode:20:i32 extraPrimitiveOverestimationSize:24:f32
PhysicalDeviceDescriptorIndexingFeatures 96 #1000161001 next:8:u64:chain shaderInputAttachmentArrayDynamicIndexing:16:bool shaderUniformTexelBufferArrayDynamicIndexing:20:bool shaderStorageTexelBufferArrayDynamicIndexing:24:bool shaderUniformBufferArrayNonUniformIndexing:28:bool shaderSampledImageArrayNonUniformIndexing:32:bool shaderStorageBufferArrayNonUniformIndexing:36:bool shaderStorageImageArrayNonUniformIndexing:40:bool shaderInputAttachmentArrayNonUniformIndexing:44:bool shaderUniformTexelBufferArrayNonUniformIndexing:48:bool shaderStorageTexelBufferArrayNonUniformIndexing:52:bool descriptorBindingUniformBufferUpdateAfterBind:56:bool descriptorBindingSampledImageUpdateAfterBind:60:bool descriptorBindingStorageImageUpdateAfterBind:64:bool descriptorBindingStorageBufferUpdateAfterBind:68:bool descriptorBindingUniformTexelBufferUpdateAfterBind:72:bool descriptorBindingStorageTexelBufferUpdateAfterBind:76:bool descriptorBindingUpdateUnusedWhilePending:80:bool descriptorBindingPartiallyBound:84:bool descriptorBindingVariableDescriptorCount:88:bool runtimeDescriptorArray:92:bool
PhysicalDeviceDescriptorIndexingProperties 112 #1000161002 next:8:u64:chain maxUpdateAfterBindDescriptorsInAllPools:16:u32 shaderUniformBufferArrayNonUniformIndexingNative:20:bool shaderSampledImageArrayNonUniformIndexingNative:24:bool shaderStorageBufferArrayNonUniformIndexingNative:28:bool shaderStorageImageArrayNonUniformIndexingNative:32:bool shaderInputAttachmentArrayNonUniformIndexingNative:36:bool robustBufferAccessUpdateAfterBind:40:bool quadDivergentImplicitLod:44:bool maxPerStageDescriptorUpdateAfterBindSamplers:48:u32 maxPerStageDescriptorUpdateAfterBindUniformBuffers:52:u32 maxPerStageDescriptorUpdateAfterBindStorageBuffers:56:u32 maxPerStageDescriptorUpdateAfterBindSampledImages:60:u32 maxPerStageDescriptorUpdateAfterBindStorageImages:64:u32 maxPerStageDescriptorUpdateAfterBindInputAttachments:68:u32 maxPerStageUpdateAfterBindResources:72:u32 maxDescriptorSetUpdateAfterBindSamplers:76:u32 maxDescriptorSetUpdateAfterBindUniformBuffers:80:u32 maxDescriptorSetUpdateAfterBindUniformBuffersDynamic:84:u32 maxDescriptorSetUpdateAfterBindStorageBuffers:88:u32 maxDescriptorSetUpdateAfterBindStorageBuffersDynamic:92:u32 maxDescriptorSetUpdateAfterBindSampledImages:96:u32 maxDescriptorSetUpdateAfterBindStorageImages:100:u32 maxDescriptorSetUpdateAfterBindInputAttachments:104:u32
DescriptorSetLayoutBindingFlagsCreateInfo 32 #1000161000 next:8:u64:chain bindingCount:16:u32 bindingFlags:24:u32:list:bindingCount
DescriptorSetVariableDescriptorCountAllocateInfo 32 #1000161003 next:8:u64:chain descriptorSetCount:16:u32 descriptorCounts:24:u32:list:descriptorSetCount
DescriptorSetVariableDescriptorCountLayoutSupport 24 #1000161004 next:8:u64:chain maxVariableDescriptorCount:16:u32
AttachmentDescription2 56 #1000109000 next:8:u64:chain flags:16:u32 format:20:i32 samples:24:u32 loadOp:28:i32 storeOp:32:i32 stencilLoadOp:36:i32 stencilStoreOp:40:i32 initialLayout:44:i32 finalLayout:48:i32
AttachmentReference2 32 #1000109001 next:8:u64:chain attachment:16:u32 layout:20:i32 aspectMask:24:u32
SubpassDescription2 88 #1000109002 next:8:u64:chain flags:16:u32 pipelineBindPoint:20:i32 viewMask:24:u32 inputAttachmentCount:28:u32 inputAttachments:32:AttachmentReference2:list:inputAttachmentCount colorAttachmentCount:40:u32 colorAttachments:48:AttachmentReference2:list:colorAttachmentCount resolveAttachments:56:AttachmentReference2:list:colorAttachmentCount depthStencilAttachment:64:AttachmentReference2:pointer preserveAttachmentCount:72:u32 preserveAttachments:80:u32:list:preserveAttachmentCount
SubpassDependency2 48 #1000109003 next:8:u64:chain srcSubpass:16:u32 dstSubpass:20:u32 srcStageMask:24:u32 dstStageMask:28:u32 srcAccessMask:32:u32 dstAccessMask:36:u32 dependencyFlags:40:u32 viewOffset:44:i32
RenderPassCreateInfo2 80 #1000109004 next:8:u64:chain flags:16:u32 attachmentCount:20:u32 attachments:24:AttachmentDescription2:list:attachmentCount subpassCount:32:u32 subpasses:40:SubpassDescription2:list:subpassCount dependencyCount:48:u32 dependencies:56:SubpassDependency2:list:dependencyCount correlatedViewMaskCount:64:u32 correlatedViewMasks:72:u32:list:correlatedViewMaskCount
SubpassBeginInfo 24 #1000109005 next:8:u64:chain contents:16:i32
SubpassEndInfo 16 #1000109006 next:8:u64:chain
PhysicalDeviceTimelineSemaphoreFeatures 24 #1000207000 next:8:u64:chain timelineSemaphore:16:bool
PhysicalDeviceTimelineSemaphoreProperties 24 #1000207001 next:8:u64:chain maxTimelineSemaphoreValueDifference:16:u64
SemaphoreTypeCreateInfo 32 #1000207002 next:8:u64:chain semaphoreType:16:i32 initialValue:24:u64
TimelineSemaphoreSubmitInfo 48 #1000207003 next:8:u64:chain waitSemaphoreValueCount:16:u32 waitSemaphoreValues:24:u64:list:waitSemaphoreValueCount signalSemaphoreValueCount:32:u32 signalSemaphoreValues:40:u64:list:signalSemaphoreValueCount
SemaphoreWaitInfo 40 #1000207004 next:8:u64:chain flags:16:u32 semaphoreCount:20:u32 semaphores:24:u64:list:semaphoreCount values:32:u64:list:semaphoreCount
SemaphoreSignalInfo 32 #1000207005 next:8:u64:chain semaphore:16:u64 value:24:u64
VertexInputBindingDivisorDescription 8 plain binding:0:u32 divisor:4:u32
PipelineVertexInputDivisorStateCreateInfo 32 #1000190001 next:8:u64:chain vertexBindingDivisorCount:16:u32 vertexBindingDivisors:24:VertexInputBindingDivisorDescription:list:vertexBindingDivisorCount
PhysicalDeviceVertexAttributeDivisorPropertiesEXT 24 #1000190000 next:8:u64:chain maxVertexAttribDivisor:16:u32
PhysicalDeviceVertexAttributeDivisorProperties 24 #1000525000 next:8:u64:chain maxVertexAttribDivisor:16:u32 supportsNonZeroFirstInstance:20:bool
PhysicalDevicePCIBusInfoPropertiesEXT 32 #1000212000 next:8:u64:chain pciDomain:16:u32 pciBus:20:u32 pciDevice:24:u32 pciFunction:28:u32
ImportAndroidHardwareBufferInfoANDROID 24 #1000129003 next:8:u64:chain buffer:16:u64
AndroidHardwareBufferUsageANDROID 24 #1000129000 next:8:u64:chain androidHardwareBufferUsage:16:u64
AndroidHardwareBufferPropertiesANDROID 32 #1000129001 next:8:u64:chain allocationSize:16:size memoryTypeBits:24:u32
MemoryGetAndroidHardwareBufferInfoANDROID 24 #1000129004 next:8:u64:chain memory:16:u64
AndroidHardwareBufferFormatPropertiesANDROID 72 #1000129002 next:8:u64:chain format:16:i32 externalFormat:24:u64 formatFeatures:32:u32 samplerYcbcrConversionComponents:36:ComponentMapping suggestedYcbcrModel:52:i32 suggestedYcbcrRange:56:i32 suggestedXChromaOffset:60:i32 suggestedYChromaOffset:64:i32
CommandBufferInheritanceConditionalRenderingInfoEXT 24 #1000081000 next:8:u64:chain conditionalRenderingEnable:16:bool
ExternalFormatANDROID 24 #1000129005 next:8:u64:chain externalFormat:16:u64
PhysicalDevice8BitStorageFeatures 32 #1000177000 next:8:u64:chain storageBuffer8BitAccess:16:bool uniformAndStorageBuffer8BitAccess:20:bool storagePushConstant8:24:bool
PhysicalDeviceConditionalRenderingFeaturesEXT 24 #1000081001 next:8:u64:chain conditionalRendering:16:bool inheritedConditionalRendering:20:bool
PhysicalDeviceVulkanMemoryModelFeatures 32 #1000211000 next:8:u64:chain vulkanMemoryModel:16:bool vulkanMemoryModelDeviceScope:20:bool vulkanMemoryModelAvailabilityVisibilityChains:24:bool
PhysicalDeviceShaderAtomicInt64Features 24 #1000180000 next:8:u64:chain shaderBufferInt64Atomics:16:bool shaderSharedInt64Atomics:20:bool
PhysicalDeviceShaderAtomicFloatFeaturesEXT 64 #1000260000 next:8:u64:chain shaderBufferFloat32Atomics:16:bool shaderBufferFloat32AtomicAdd:20:bool shaderBufferFloat64Atomics:24:bool shaderBufferFloat64AtomicAdd:28:bool shaderSharedFloat32Atomics:32:bool shaderSharedFloat32AtomicAdd:36:bool shaderSharedFloat64Atomics:40:bool shaderSharedFloat64AtomicAdd:44:bool shaderImageFloat32Atomics:48:bool shaderImageFloat32AtomicAdd:52:bool sparseImageFloat32Atomics:56:bool sparseImageFloat32AtomicAdd:60:bool
PhysicalDeviceShaderAtomicFloat2FeaturesEXT 64 #1000273000 next:8:u64:chain shaderBufferFloat16Atomics:16:bool shaderBufferFloat16AtomicAdd:20:bool shaderBufferFloat16AtomicMinMax:24:bool shaderBufferFloat32AtomicMinMax:28:bool shaderBufferFloat64AtomicMinMax:32:bool shaderSharedFloat16Atomics:36:bool shaderSharedFloat16AtomicAdd:40:bool shaderSharedFloat16AtomicMinMax:44:bool shaderSharedFloat32AtomicMinMax:48:bool shaderSharedFloat64AtomicMinMax:52:bool shaderImageFloat32AtomicMinMax:56:bool sparseImageFloat32AtomicMinMax:60:bool
PhysicalDeviceVertexAttributeDivisorFeatures 24 #1000190002 next:8:u64:chain vertexAttributeInstanceRateDivisor:16:bool vertexAttributeInstanceRateZeroDivisor:20:bool
QueueFamilyCheckpointPropertiesNV 24 #1000206001 next:8:u64:chain checkpointExecutionStageMask:16:u32
CheckpointDataNV 32 #1000206000 next:8:u64:chain stage:16:u32 checkpointMarker:24:u64
PhysicalDeviceDepthStencilResolveProperties 32 #1000199000 next:8:u64:chain supportedDepthResolveModes:16:u32 supportedStencilResolveModes:20:u32 independentResolveNone:24:bool independentResolve:28:bool
SubpassDescriptionDepthStencilResolve 32 #1000199001 next:8:u64:chain depthResolveMode:16:u32 stencilResolveMode:20:u32 depthStencilResolveAttachment:24:AttachmentReference2:pointer
ImageViewASTCDecodeModeEXT 24 #1000067000 next:8:u64:chain decodeMode:16:i32
PhysicalDeviceASTCDecodeFeaturesEXT 24 #1000067001 next:8:u64:chain decodeModeSharedExponent:16:bool
PhysicalDeviceTransformFeedbackFeaturesEXT 24 #1000028000 next:8:u64:chain transformFeedback:16:bool geometryStreams:20:bool
PhysicalDeviceTransformFeedbackPropertiesEXT 64 #1000028001 next:8:u64:chain maxTransformFeedbackStreams:16:u32 maxTransformFeedbackBuffers:20:u32 maxTransformFeedbackBufferSize:24:size maxTransformFeedbackStreamDataSize:32:u32 maxTransformFeedbackBufferDataSize:36:u32 maxTransformFeedbackBufferDataStride:40:u32 transformFeedbackQueries:44:bool transformFeedbackStreamsLinesTriangles:48:bool transformFeedbackRasterizationStreamSelect:52:bool transformFeedbackDraw:56:bool
PipelineRasterizationStateStreamCreateInfoEXT 24 #1000028002 next:8:u64:chain flags:16:u32 rasterizationStream:20:u32
PhysicalDeviceRepresentativeFragmentTestFeaturesNV 24 #1000166000 next:8:u64:chain representativeFragmentTest:16:bool
PipelineRepresentativeFragmentTestStateCreateInfoNV 24 #1000166001 next:8:u64:chain representativeFragmentTestEnable:16:bool
PhysicalDeviceExclusiveScissorFeaturesNV 24 #1000205002 next:8:u64:chain exclusiveScissor:16:bool
PipelineViewportExclusiveScissorStateCreateInfoNV 32 #1000205000 next:8:u64:chain exclusiveScissorCount:16:u32 exclusiveScissors:24:Rect2D:list:exclusiveScissorCount
PhysicalDeviceCornerSampledImageFeaturesNV 24 #1000050000 next:8:u64:chain cornerSampledImage:16:bool
PhysicalDeviceComputeShaderDerivativesFeaturesKHR 24 #1000201000 next:8:u64:chain computeDerivativeGroupQuads:16:bool computeDerivativeGroupLinear:20:bool
PhysicalDeviceComputeShaderDerivativesPropertiesKHR 24 #1000511000 next:8:u64:chain meshAndTaskShaderDerivatives:16:bool
PhysicalDeviceShaderImageFootprintFeaturesNV 24 #1000204000 next:8:u64:chain imageFootprint:16:bool
PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV 24 #1000240000 next:8:u64:chain dedicatedAllocationImageAliasing:16:bool
PhysicalDeviceCopyMemoryIndirectFeaturesNV 24 #1000426000 next:8:u64:chain indirectCopy:16:bool
PhysicalDeviceCopyMemoryIndirectPropertiesNV 24 #1000426001 next:8:u64:chain supportedQueues:16:u32
PhysicalDeviceMemoryDecompressionFeaturesNV 24 #1000427000 next:8:u64:chain memoryDecompression:16:bool
PhysicalDeviceMemoryDecompressionPropertiesNV 32 #1000427001 next:8:u64:chain decompressionMethods:16:u64 maxDecompressionIndirectCount:24:u64
ShadingRatePaletteNV 16 plain shadingRatePaletteEntryCount:0:u32 shadingRatePaletteEntries:8:i32:list:shadingRatePaletteEntryCount
PipelineViewportShadingRateImageStateCreateInfoNV 32 #1000164000 next:8:u64:chain shadingRateImageEnable:16:bool viewportCount:20:u32 shadingRatePalettes:24:ShadingRatePaletteNV:list:viewportCount
PhysicalDeviceShadingRateImageFeaturesNV 24 #1000164001 next:8:u64:chain shadingRateImage:16:bool shadingRateCoarseSampleOrder:20:bool
PhysicalDeviceShadingRateImagePropertiesNV 32 #1000164002 next:8:u64:chain shadingRateTexelSize:16:Extent2D shadingRatePaletteSize:24:u32 shadingRateMaxCoarseSamples:28:u32
PhysicalDeviceInvocationMaskFeaturesHUAWEI 24 #1000370000 next:8:u64:chain invocationMask:16:bool
CoarseSampleLocationNV 12 plain pixelX:0:u32 pixelY:4:u32 sample:8:u32
CoarseSampleOrderCustomNV 24 plain shadingRate:0:i32 sampleCount:4:u32 sampleLocationCount:8:u32 sampleLocations:16:CoarseSampleLocationNV:list:sampleLocationCount
PipelineViewportCoarseSampleOrderStateCreateInfoNV 32 #1000164005 next:8:u64:chain sampleOrderType:16:i32 customSampleOrderCount:20:u32 customSampleOrders:24:CoarseSampleOrderCustomNV:list:customSampleOrderCount
PhysicalDeviceMeshShaderFeaturesNV 24 #1000202000 next:8:u64:chain taskShader:16:bool meshShader:20:bool
PhysicalDeviceMeshShaderPropertiesNV 88 #1000202001 next:8:u64:chain maxDrawMeshTasksCount:16:u32 maxTaskWorkGroupInvocations:20:u32 maxTaskWorkGroupSize:24:u32:array::3 maxTaskTotalMemorySize:36:u32 maxTaskOutputCount:40:u32 maxMeshWorkGroupInvocations:44:u32 maxMeshWorkGroupSize:48:u32:array::3 maxMeshTotalMemorySize:60:u32 maxMeshOutputVertices:64:u32 maxMeshOutputPrimitives:68:u32 maxMeshMultiviewViewCount:72:u32 meshOutputPerVertexGranularity:76:u32 meshOutputPerPrimitiveGranularity:80:u32
DrawMeshTasksIndirectCommandNV 8 plain taskCount:0:u32 firstTask:4:u32
PhysicalDeviceMeshShaderFeaturesEXT 40 #1000328000 next:8:u64:chain taskShader:16:bool meshShader:20:bool multiviewMeshShader:24:bool primitiveFragmentShadingRateMeshShader:28:bool meshShaderQueries:32:bool
PhysicalDeviceMeshShaderPropertiesEXT 160 #1000328001 next:8:u64:chain maxTaskWorkGroupTotalCount:16:u32 maxTaskWorkGroupCount:20:u32:array::3 maxTaskWorkGroupInvocations:32:u32 maxTaskWorkGroupSize:36:u32:array::3 maxTaskPayloadSize:48:u32 maxTaskSharedMemorySize:52:u32 maxTaskPayloadAndSharedMemorySize:56:u32 maxMeshWorkGroupTotalCount:60:u32 maxMeshWorkGroupCount:64:u32:array::3 maxMeshWorkGroupInvocations:76:u32 maxMeshWorkGroupSize:80:u32:array::3 maxMeshSharedMemorySize:92:u32 maxMeshPayloadAndSharedMemorySize:96:u32 maxMeshOutputMemorySize:100:u32 maxMeshPayloadAndOutputMemorySize:104:u32 maxMeshOutputComponents:108:u32 maxMeshOutputVertices:112:u32 maxMeshOutputPrimitives:116:u32 maxMeshOutputLayers:120:u32 maxMeshMultiviewViewCount:124:u32 meshOutputPerVertexGranularity:128:u32 meshOutputPerPrimitiveGranularity:132:u32 maxPreferredTaskWorkGroupInvocations:136:u32 maxPreferredMeshWorkGroupInvocations:140:u32 prefersLocalInvocationVertexOutput:144:bool prefersLocalInvocationPrimitiveOutput:148:bool prefersCompactVertexOutput:152:bool prefersCompactPrimitiveOutput:156:bool
DrawMeshTasksIndirectCommandEXT 12 plain groupCountX:0:u32 groupCountY:4:u32 groupCountZ:8:u32
RayTracingShaderGroupCreateInfoNV 40 #1000165011 next:8:u64:chain type:16:i32 generalShader:20:u32 closestHitShader:24:u32 anyHitShader:28:u32 intersectionShader:32:u32
RayTracingShaderGroupCreateInfoKHR 48 #1000150016 next:8:u64:chain type:16:i32 generalShader:20:u32 closestHitShader:24:u32 anyHitShader:28:u32 intersectionShader:32:u32 shaderGroupCaptureReplayHandle:40:u64
RayTracingPipelineCreateInfoNV 80 #1000165000 next:8:u64:chain flags:16:u32 stageCount:20:u32 stages:24:PipelineShaderStageCreateInfo:list:stageCount groupCount:32:u32 groups:40:RayTracingShaderGroupCreateInfoNV:list:groupCount maxRecursionDepth:48:u32 layout:56:u64 basePipelineHandle:64:u64 basePipelineIndex:72:i32
RayTracingPipelineCreateInfoKHR 104 #1000150015 next:8:u64:chain flags:16:u32 stageCount:20:u32 stages:24:PipelineShaderStageCreateInfo:list:stageCount groupCount:32:u32 groups:40:RayTracingShaderGroupCreateInfoKHR:list:groupCount maxPipelineRayRecursionDepth:48:u32 libraryInfo:56:PipelineLibraryCreateInfoKHR:pointer libraryInterface:64:RayTracingPipelineInterfaceCreateInfoKHR:pointer dynamicState:72:PipelineDynamicStateCreateInfo:pointer layout:80:u64 basePipelineHandle:88:u64 basePipelineIndex:96:i32
GeometryTrianglesNV 96 #1000165004 next:8:u64:chain vertexData:16:u64 vertexOffset:24:size vertexCount:32:u32 vertexStride:40:size vertexFormat:48:i32 indexData:56:u64 indexOffset:64:size indexCount:72:u32 indexType:76:i32 transformData:80:u64 transformOffset:88:size
GeometryAABBNV 40 #1000165005 next:8:u64:chain aabbData:16:u64 numAABBs:24:u32 stride:28:u32 offset:32:size
GeometryDataNV 136 plain triangles:0:GeometryTrianglesNV aabbs:96:GeometryAABBNV
GeometryNV 168 #1000165003 next:8:u64:chain geometryType:16:i32 geometry:24:GeometryDataNV flags:160:u32
AccelerationStructureInfoNV 40 #1000165012 next:8:u64:chain type:16:i32 flags:20:u32 instanceCount:24:u32 geometryCount:28:u32 geometries:32:GeometryNV:list:geometryCount
AccelerationStructureCreateInfoNV 64 #1000165001 next:8:u64:chain compactedSize:16:size info:24:AccelerationStructureInfoNV
BindAccelerationStructureMemoryInfoNV 56 #1000165006 next:8:u64:chain accelerationStructure:16:u64 memory:24:u64 memoryOffset:32:size deviceIndexCount:40:u32 deviceIndices:48:u32:list:deviceIndexCount
WriteDescriptorSetAccelerationStructureKHR 32 #1000150007 next:8:u64:chain accelerationStructureCount:16:u32 accelerationStructures:24:u64:list:accelerationStructureCount
WriteDescriptorSetAccelerationStructureNV 32 #1000165007 next:8:u64:chain accelerationStructureCount:16:u32 accelerationStructures:24:u64:list:accelerationStructureCount
AccelerationStructureMemoryRequirementsInfoNV 32 #1000165008 next:8:u64:chain type:16:i32 accelerationStructure:24:u64
PhysicalDeviceAccelerationStructureFeaturesKHR 40 #1000150013 next:8:u64:chain accelerationStructure:16:bool accelerationStructureCaptureReplay:20:bool accelerationStructureIndirectBuild:24:bool accelerationStructureHostCommands:28:bool descriptorBindingAccelerationStructureUpdateAfterBind:32:bool
PhysicalDeviceRayTracingPipelineFeaturesKHR 40 #1000347000 next:8:u64:chain rayTracingPipeline:16:bool rayTracingPipelineShaderGroupHandleCaptureReplay:20:bool rayTracingPipelineShaderGroupHandleCaptureReplayMixed:24:bool rayTracingPipelineTraceRaysIndirect:28:bool rayTraversalPrimitiveCulling:32:bool
PhysicalDeviceRayQueryFeaturesKHR 24 #1000348013 next:8:u64:chain rayQuery:16:bool
PhysicalDeviceAccelerationStructurePropertiesKHR 64 #1000150014 next:8:u64:chain maxGeometryCount:16:u64 maxInstanceCount:24:u64 maxPrimitiveCount:32:u64 maxPerStageDescriptorAccelerationStructures:40:u32 maxPerStageDescriptorUpdateAfterBindAccelerationStructures:44:u32 maxDescriptorSetAccelerationStructures:48:u32 maxDescriptorSetUpdateAfterBindAccelerationStructures:52:u32 minAccelerationStructureScratchOffsetAlignment:56:u32
PhysicalDeviceRayTracingPipelinePropertiesKHR 48 #1000347001 next:8:u64:chain shaderGroupHandleSize:16:u32 maxRayRecursionDepth:20:u32 maxShaderGroupStride:24:u32 shaderGroupBaseAlignment:28:u32 shaderGroupHandleCaptureReplaySize:32:u32 maxRayDispatchInvocationCount:36:u32 shaderGroupHandleAlignment:40:u32 maxRayHitAttributeSize:44:u32
PhysicalDeviceRayTracingPropertiesNV 64 #1000165009 next:8:u64:chain shaderGroupHandleSize:16:u32 maxRecursionDepth:20:u32 maxShaderGroupStride:24:u32 shaderGroupBaseAlignment:28:u32 maxGeometryCount:32:u64 maxInstanceCount:40:u64 maxTriangleCount:48:u64 maxDescriptorSetAccelerationStructures:56:u32
StridedDeviceAddressRegionKHR 24 plain deviceAddress:0:u64 stride:8:size size:16:size
TraceRaysIndirectCommandKHR 12 plain width:0:u32 height:4:u32 depth:8:u32
TraceRaysIndirectCommand2KHR 104 plain raygenShaderRecordAddress:0:u64 raygenShaderRecordSize:8:size missShaderBindingTableAddress:16:u64 missShaderBindingTableSize:24:size missShaderBindingTableStride:32:size hitShaderBindingTableAddress:40:u64 hitShaderBindingTableSize:48:size hitShaderBindingTableStride:56:size callableShaderBindingTableAddress:64:u64 callableShaderBindingTableSize:72:size callableShaderBindingTableStride:80:size width:88:u32 height:92:u32 depth:96:u32
PhysicalDeviceRayTracingMaintenance1FeaturesKHR 24 #1000386000 next:8:u64:chain rayTracingMaintenance1:16:bool rayTracingPipelineTraceRaysIndirect2:20:bool
DrmFormatModifierPropertiesListEXT 32 #1000158000 next:8:u64:chain drmFormatModifierCount:16:u32 drmFormatModifierProperties:24:DrmFormatModifierPropertiesEXT:list:drmFormatModifierCount
DrmFormatModifierPropertiesEXT 16 plain drmFormatModifier:0:u64 drmFormatModifierPlaneCount:8:u32 drmFormatModifierTilingFeatures:12:u32
PhysicalDeviceImageDrmFormatModifierInfoEXT 40 #1000158002 next:8:u64:chain drmFormatModifier:16:u64 sharingMode:24:i32 queueFamilyIndexCount:28:u32 queueFamilyIndices:32:u32:list:queueFamilyIndexCount
ImageDrmFormatModifierListCreateInfoEXT 32 #1000158003 next:8:u64:chain drmFormatModifierCount:16:u32 drmFormatModifiers:24:u64:list:drmFormatModifierCount
ImageDrmFormatModifierExplicitCreateInfoEXT 40 #1000158004 next:8:u64:chain drmFormatModifier:16:u64 drmFormatModifierPlaneCount:24:u32 planeLayouts:32:SubresourceLayout:list:drmFormatModifierPlaneCount
ImageDrmFormatModifierPropertiesEXT 24 #1000158005 next:8:u64:chain drmFormatModifier:16:u64
ImageStencilUsageCreateInfo 24 #1000246000 next:8:u64:chain stencilUsage:16:u32
DeviceMemoryOverallocationCreateInfoAMD 24 #1000189000 next:8:u64:chain overallocationBehavior:16:i32
PhysicalDeviceFragmentDensityMapFeaturesEXT 32 #1000218000 next:8:u64:chain fragmentDensityMap:16:bool fragmentDensityMapDynamic:20:bool fragmentDensityMapNonSubsampledImages:24:bool
PhysicalDeviceFragmentDensityMap2FeaturesEXT 24 #1000332000 next:8:u64:chain fragmentDensityMapDeferred:16:bool
PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM 24 #1000425000 next:8:u64:chain fragmentDensityMapOffset:16:bool
PhysicalDeviceFragmentDensityMapPropertiesEXT 40 #1000218001 next:8:u64:chain minFragmentDensityTexelSize:16:Extent2D maxFragmentDensityTexelSize:24:Extent2D fragmentDensityInvocations:32:bool
PhysicalDeviceFragmentDensityMap2PropertiesEXT 32 #1000332001 next:8:u64:chain subsampledLoads:16:bool subsampledCoarseReconstructionEarlyAccess:20:bool maxSubsampledArrayLayers:24:u32 maxDescriptorSetSubsampledSamplers:28:u32
PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM 24 #1000425001 next:8:u64:chain fragmentDensityOffsetGranularity:16:Extent2D
RenderPassFragmentDensityMapCreateInfoEXT 24 #1000218002 next:8:u64:chain fragmentDensityMapAttachment:16:AttachmentReference
SubpassFragmentDensityMapOffsetEndInfoQCOM 32 #1000425002 next:8:u64:chain fragmentDensityOffsetCount:16:u32 fragmentDensityOffsets:24:Offset2D:list:fragmentDensityOffsetCount
PhysicalDeviceScalarBlockLayoutFeatures 24 #1000221000 next:8:u64:chain scalarBlockLayout:16:bool
SurfaceProtectedCapabilitiesKHR 24 #1000239000 next:8:u64:chain supportsProtected:16:bool
PhysicalDeviceUniformBufferStandardLayoutFeatures 24 #1000253000 next:8:u64:chain uniformBufferStandardLayout:16:bool
PhysicalDeviceDepthClipEnableFeaturesEXT 24 #1000102000 next:8:u64:chain depthClipEnable:16:bool
PipelineRasterizationDepthClipStateCreateInfoEXT 24 #1000102001 next:8:u64:chain flags:16:u32 depthClipEnable:20:bool
PhysicalDeviceMemoryBudgetPropertiesEXT 272 #1000237000 next:8:u64:chain heapBudget:16:size:array::16 heapUsage:144:size:array::16
PhysicalDeviceMemoryPriorityFeaturesEXT 24 #1000238000 next:8:u64:chain memoryPriority:16:bool
MemoryPriorityAllocateInfoEXT 24 #1000238001 next:8:u64:chain priority:16:f32
PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT 24 #1000412000 next:8:u64:chain pageableDeviceLocalMemory:16:bool
PhysicalDeviceBufferDeviceAddressFeatures 32 #1000257000 next:8:u64:chain bufferDeviceAddress:16:bool bufferDeviceAddressCaptureReplay:20:bool bufferDeviceAddressMultiDevice:24:bool
PhysicalDeviceBufferDeviceAddressFeaturesEXT 32 #1000244000 next:8:u64:chain bufferDeviceAddress:16:bool bufferDeviceAddressCaptureReplay:20:bool bufferDeviceAddressMultiDevice:24:bool
BufferDeviceAddressInfo 24 #1000244001 next:8:u64:chain buffer:16:u64
BufferOpaqueCaptureAddressCreateInfo 24 #1000257002 next:8:u64:chain opaqueCaptureAddress:16:u64
BufferDeviceAddressCreateInfoEXT 24 #1000244002 next:8:u64:chain deviceAddress:16:u64
PhysicalDeviceImageViewImageFormatInfoEXT 24 #1000170000 next:8:u64:chain imageViewType:16:i32
FilterCubicImageViewImageFormatPropertiesEXT 24 #1000170001 next:8:u64:chain filterCubic:16:bool filterCubicMinmax:20:bool
PhysicalDeviceImagelessFramebufferFeatures 24 #1000108000 next:8:u64:chain imagelessFramebuffer:16:bool
FramebufferAttachmentsCreateInfo 32 #1000108001 next:8:u64:chain attachmentImageInfoCount:16:u32 attachmentImageInfos:24:FramebufferAttachmentImageInfo:list:attachmentImageInfoCount
FramebufferAttachmentImageInfo 48 #1000108002 next:8:u64:chain flags:16:u32 usage:20:u32 width:24:u32 height:28:u32 layerCount:32:u32 viewFormatCount:36:u32 viewFormats:40:i32:list:viewFormatCount
RenderPassAttachmentBeginInfo 32 #1000108003 next:8:u64:chain attachmentCount:16:u32 attachments:24:u64:list:attachmentCount
PhysicalDeviceTextureCompressionASTCHDRFeatures 24 #1000066000 next:8:u64:chain textureCompressionASTC_HDR:16:bool
PhysicalDeviceCooperativeMatrixFeaturesNV 24 #1000249000 next:8:u64:chain cooperativeMatrix:16:bool cooperativeMatrixRobustBufferAccess:20:bool
PhysicalDeviceCooperativeMatrixPropertiesNV 24 #1000249002 next:8:u64:chain cooperativeMatrixSupportedStages:16:u32
CooperativeMatrixPropertiesNV 48 #1000249001 next:8:u64:chain MSize:16:u32 NSize:20:u32 KSize:24:u32 AType:28:i32 BType:32:i32 CType:36:i32 DType:40:i32 scope:44:i32
PhysicalDeviceYcbcrImageArraysFeaturesEXT 24 #1000252000 next:8:u64:chain ycbcrImageArrays:16:bool
ImageViewHandleInfoNVX 40 #1000030000 next:8:u64:chain imageView:16:u64 descriptorType:24:i32 sampler:32:u64
ImageViewAddressPropertiesNVX 32 #1000030001 next:8:u64:chain deviceAddress:16:u64 size:24:size
PresentFrameTokenGGP 24 #1000191000 next:8:u64:chain frameToken:16:u64
PipelineCreationFeedback 16 plain flags:0:u32 duration:8:u64
PipelineCreationFeedbackCreateInfo 40 #1000192000 next:8:u64:chain pipelineCreationFeedback:16:PipelineCreationFeedback:pointer pipelineStageCreationFeedbackCount:24:u32 pipelineStageCreationFeedbacks:32:PipelineCreationFeedback:list:pipelineStageCreationFeedbackCount
SurfaceFullScreenExclusiveInfoEXT 24 #1000255000 next:8:u64:chain fullScreenExclusive:16:i32
SurfaceFullScreenExclusiveWin32InfoEXT 24 #1000255001 next:8:u64:chain hmonitor:16:u64
SurfaceCapabilitiesFullScreenExclusiveEXT 24 #1000255002 next:8:u64:chain fullScreenExclusiveSupported:16:bool
PhysicalDevicePresentBarrierFeaturesNV 24 #1000292000 next:8:u64:chain presentBarrier:16:bool
SurfaceCapabilitiesPresentBarrierNV 24 #1000292001 next:8:u64:chain presentBarrierSupported:16:bool
SwapchainPresentBarrierCreateInfoNV 24 #1000292002 next:8:u64:chain presentBarrierEnable:16:bool
PhysicalDevicePerformanceQueryFeaturesKHR 24 #1000116000 next:8:u64:chain performanceCounterQueryPools:16:bool performanceCounterMultipleQueryPools:20:bool
PhysicalDevicePerformanceQueryPropertiesKHR 24 #1000116001 next:8:u64:chain allowCommandBufferQueryCopies:16:bool
PerformanceCounterKHR 48 #1000116005 next:8:u64:chain unit:16:i32 scope:20:i32 storage:24:i32 uuid:28:u8:array::16
PerformanceCounterDescriptionKHR 792 #1000116006 next:8:u64:chain flags:16:u32 name:20:u8:text::256 category:276:u8:text::256 description:532:u8:text::256
QueryPoolPerformanceCreateInfoKHR 32 #1000116002 next:8:u64:chain queueFamilyIndex:16:u32 counterIndexCount:20:u32 counterIndices:24:u32:list:counterIndexCount
PerformanceCounterResultKHR 8 union int32:0:i32 int64:0:i64 uint32:0:u32 uint64:0:u64 float32:0:f32 float64:0:f64
AcquireProfilingLockInfoKHR 32 #1000116004 next:8:u64:chain flags:16:u32 timeout:24:u64
PerformanceQuerySubmitInfoKHR 24 #1000116003 next:8:u64:chain counterPassIndex:16:u32
HeadlessSurfaceCreateInfoEXT 24 #1000256000 next:8:u64:chain flags:16:u32
PhysicalDeviceCoverageReductionModeFeaturesNV 24 #1000250000 next:8:u64:chain coverageReductionMode:16:bool
PipelineCoverageReductionStateCreateInfoNV 24 #1000250001 next:8:u64:chain flags:16:u32 coverageReductionMode:20:i32
FramebufferMixedSamplesCombinationNV 32 #1000250002 next:8:u64:chain coverageReductionMode:16:i32 rasterizationSamples:20:u32 depthStencilSamples:24:u32 colorSamples:28:u32
PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL 24 #1000209000 next:8:u64:chain shaderIntegerFunctions2:16:bool
PerformanceValueDataINTEL 8 union value32:0:u32 value64:0:u64 valueFloat:0:f32 valueBool:0:bool valueString:0:string
PerformanceValueINTEL 16 plain type:0:i32 data:8:PerformanceValueDataINTEL
InitializePerformanceApiInfoINTEL 24 #1000210001 next:8:u64:chain userData:16:u64
QueryPoolPerformanceQueryCreateInfoINTEL 24 #1000210000 next:8:u64:chain performanceCountersSampling:16:i32
PerformanceMarkerInfoINTEL 24 #1000210002 next:8:u64:chain marker:16:u64
PerformanceStreamMarkerInfoINTEL 24 #1000210003 next:8:u64:chain marker:16:u32
PerformanceOverrideInfoINTEL 32 #1000210004 next:8:u64:chain type:16:i32 enable:20:bool parameter:24:u64
PerformanceConfigurationAcquireInfoINTEL 24 #1000210005 next:8:u64:chain type:16:i32
PhysicalDeviceShaderClockFeaturesKHR 24 #1000181000 next:8:u64:chain shaderSubgroupClock:16:bool shaderDeviceClock:20:bool
PhysicalDeviceIndexTypeUint8Features 24 #1000265000 next:8:u64:chain indexTypeUint8:16:bool
PhysicalDeviceShaderSMBuiltinsPropertiesNV 24 #1000154001 next:8:u64:chain shaderSMCount:16:u32 shaderWarpsPerSM:20:u32
PhysicalDeviceShaderSMBuiltinsFeaturesNV 24 #1000154000 next:8:u64:chain shaderSMBuiltins:16:bool
PhysicalDeviceFragmentShaderInterlockFeaturesEXT 32 #1000251000 next:8:u64:chain fragmentShaderSampleInterlock:16:bool fragmentShaderPixelInterlock:20:bool fragmentShaderShadingRateInterlock:24:bool
PhysicalDeviceSeparateDepthStencilLayoutsFeatures 24 #1000241000 next:8:u64:chain separateDepthStencilLayouts:16:bool
AttachmentReferenceStencilLayout 24 #1000241001 next:8:u64:chain stencilLayout:16:i32
PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT 24 #1000356000 next:8:u64:chain primitiveTopologyListRestart:16:bool primitiveTopologyPatchListRestart:20:bool
AttachmentDescriptionStencilLayout 24 #1000241002 next:8:u64:chain stencilInitialLayout:16:i32 stencilFinalLayout:20:i32
PhysicalDevicePipelineExecutablePropertiesFeaturesKHR 24 #1000269000 next:8:u64:chain pipelineExecutableInfo:16:bool
PipelineInfoKHR 24 #1000269001 next:8:u64:chain pipeline:16:u64
PipelineExecutablePropertiesKHR 536 #1000269002 next:8:u64:chain stages:16:u32 name:20:u8:text::256 description:276:u8:text::256 subgroupSize:532:u32
PipelineExecutableInfoKHR 32 #1000269003 next:8:u64:chain pipeline:16:u64 executableIndex:24:u32
PipelineExecutableStatisticValueKHR 8 union b32:0:bool i64:0:i64 u64:0:u64 f64:0:f64
PipelineExecutableStatisticKHR 544 #1000269004 next:8:u64:chain name:16:u8:text::256 description:272:u8:text::256 format:528:i32 value:536:PipelineExecutableStatisticValueKHR
PipelineExecutableInternalRepresentationKHR 552 #1000269005 next:8:u64:chain name:16:u8:text::256 description:272:u8:text::256 isText:528:bool dataSize:536:size data:544:u8:bytes:dataSize
PhysicalDeviceShaderDemoteToHelperInvocationFeatures 24 #1000276000 next:8:u64:chain shaderDemoteToHelperInvocation:16:bool
PhysicalDeviceTexelBufferAlignmentFeaturesEXT 24 #1000281000 next:8:u64:chain texelBufferAlignment:16:bool
PhysicalDeviceTexelBufferAlignmentProperties 48 #1000281001 next:8:u64:chain storageTexelBufferOffsetAlignmentBytes:16:size storageTexelBufferOffsetSingleTexelAlignment:24:bool uniformTexelBufferOffsetAlignmentBytes:32:size uniformTexelBufferOffsetSingleTexelAlignment:40:bool
PhysicalDeviceSubgroupSizeControlFeatures 24 #1000225002 next:8:u64:chain subgroupSizeControl:16:bool computeFullSubgroups:20:bool
PhysicalDeviceSubgroupSizeControlProperties 32 #1000225000 next:8:u64:chain minSubgroupSize:16:u32 maxSubgroupSize:20:u32 maxComputeWorkgroupSubgroups:24:u32 requiredSubgroupSizeStages:28:u32
PipelineShaderStageRequiredSubgroupSizeCreateInfo 24 #1000225001 next:8:u64:chain requiredSubgroupSize:16:u32
SubpassShadingPipelineCreateInfoHUAWEI 32 #1000369000 next:8:u64:chain renderPass:16:u64 subpass:24:u32
PhysicalDeviceSubpassShadingPropertiesHUAWEI 24 #1000369002 next:8:u64:chain maxSubpassShadingWorkgroupSizeAspectRatio:16:u32
PhysicalDeviceClusterCullingShaderPropertiesHUAWEI 56 #1000404001 next:8:u64:chain maxWorkGroupCount:16:u32:array::3 maxWorkGroupSize:28:u32:array::3 maxOutputClusterCount:40:u32 indirectBufferOffsetAlignment:48:size
MemoryOpaqueCaptureAddressAllocateInfo 24 #1000257003 next:8:u64:chain opaqueCaptureAddress:16:u64
DeviceMemoryOpaqueCaptureAddressInfo 24 #1000257004 next:8:u64:chain memory:16:u64
PhysicalDeviceLineRasterizationFeatures 40 #1000259000 next:8:u64:chain rectangularLines:16:bool bresenhamLines:20:bool smoothLines:24:bool stippledRectangularLines:28:bool stippledBresenhamLines:32:bool stippledSmoothLines:36:bool
PhysicalDeviceLineRasterizationProperties 24 #1000259002 next:8:u64:chain lineSubPixelPrecisionBits:16:u32
PipelineRasterizationLineStateCreateInfo 32 #1000259001 next:8:u64:chain lineRasterizationMode:16:i32 stippledLineEnable:20:bool lineStippleFactor:24:u32 lineStipplePattern:28:u16
PhysicalDevicePipelineCreationCacheControlFeatures 24 #1000297000 next:8:u64:chain pipelineCreationCacheControl:16:bool
PhysicalDeviceVulkan11Features 64 #49 next:8:u64:chain storageBuffer16BitAccess:16:bool uniformAndStorageBuffer16BitAccess:20:bool storagePushConstant16:24:bool storageInputOutput16:28:bool multiview:32:bool multiviewGeometryShader:36:bool multiviewTessellationShader:40:bool variablePointersStorageBuffer:44:bool variablePointers:48:bool protectedMemory:52:bool samplerYcbcrConversion:56:bool shaderDrawParameters:60:bool
PhysicalDeviceVulkan11Properties 112 #50 next:8:u64:chain deviceUUID:16:u8:array::16 driverUUID:32:u8:array::16 deviceLUID:48:u8:array::8 deviceNodeMask:56:u32 deviceLUIDValid:60:bool subgroupSize:64:u32 subgroupSupportedStages:68:u32 subgroupSupportedOperations:72:u32 subgroupQuadOperationsInAllStages:76:bool pointClippingBehavior:80:i32 maxMultiviewViewCount:84:u32 maxMultiviewInstanceIndex:88:u32 protectedNoFault:92:bool maxPerSetDescriptors:96:u32 maxMemoryAllocationSize:104:size
PhysicalDeviceVulkan12Features 208 #51 next:8:u64:chain samplerMirrorClampToEdge:16:bool drawIndirectCount:20:bool storageBuffer8BitAccess:24:bool uniformAndStorageBuffer8BitAccess:28:bool storagePushConstant8:32:bool shaderBufferInt64Atomics:36:bool shaderSharedInt64Atomics:40:bool shaderFloat16:44:bool shaderInt8:48:bool descriptorIndexing:52:bool shaderInputAttachmentArrayDynamicIndexing:56:bool shaderUniformTexelBufferArrayDynamicIndexing:60:bool shaderStorageTexelBufferArrayDynamicIndexing:64:bool shaderUniformBufferArrayNonUniformIndexing:68:bool shaderSampledImageArrayNonUniformIndexing:72:bool shaderStorageBufferArrayNonUniformIndexing:76:bool shaderStorageImageArrayNonUniformIndexing:80:bool shaderInputAttachmentArrayNonUniformIndexing:84:bool shaderUniformTexelBufferArrayNonUniformIndexing:88:bool shaderStorageTexelBufferArrayNonUniformIndexing:92:bool descriptorBindingUniformBufferUpdateAfterBind:96:bool descriptorBindingSampledImageUpdateAfterBind:100:bool descriptorBindingStorageImageUpdateAfterBind:104:bool descriptorBindingStorageBufferUpdateAfterBind:108:bool descriptorBindingUniformTexelBufferUpdateAfterBind:112:bool descriptorBindingStorageTexelBufferUpdateAfterBind:116:bool descriptorBindingUpdateUnusedWhilePending:120:bool descriptorBindingPartiallyBound:124:bool descriptorBindingVariableDescriptorCount:128:bool runtimeDescriptorArray:132:bool samplerFilterMinmax:136:bool scalarBlockLayout:140:bool imagelessFramebuffer:144:bool uniformBufferStandardLayout:148:bool shaderSubgroupExtendedTypes:152:bool separateDepthStencilLayouts:156:bool hostQueryReset:160:bool timelineSemaphore:164:bool bufferDeviceAddress:168:bool bufferDeviceAddressCaptureReplay:172:bool bufferDeviceAddressMultiDevice:176:bool vulkanMemoryModel:180:bool vulkanMemoryModelDeviceScope:184:bool vulkanMemoryModelAvailabilityVisibilityChains:188:bool shaderOutputViewportIndex:192:bool shaderOutputLayer:196:bool subgroupBroadcastDynamicId:200:bool
PhysicalDeviceVulkan12Properties 736 #52 next:8:u64:chain driverID:16:i32 driverName:20:u8:text::256 driverInfo:276:u8:text::256 conformanceVersion:532:ConformanceVersion denormBehaviorIndependence:536:i32 roundingModeIndependence:540:i32 shaderSignedZeroInfNanPreserveFloat16:544:bool shaderSignedZeroInfNanPreserveFloat32:548:bool shaderSignedZeroInfNanPreserveFloat64:552:bool shaderDenormPreserveFloat16:556:bool shaderDenormPreserveFloat32:560:bool shaderDenormPreserveFloat64:564:bool shaderDenormFlushToZeroFloat16:568:bool shaderDenormFlushToZeroFloat32:572:bool shaderDenormFlushToZeroFloat64:576:bool shaderRoundingModeRTEFloat16:580:bool shaderRoundingModeRTEFloat32:584:bool shaderRoundingModeRTEFloat64:588:bool shaderRoundingModeRTZFloat16:592:bool shaderRoundingModeRTZFloat32:596:bool shaderRoundingModeRTZFloat64:600:bool maxUpdateAfterBindDescriptorsInAllPools:604:u32 shaderUniformBufferArrayNonUniformIndexingNative:608:bool shaderSampledImageArrayNonUniformIndexingNative:612:bool shaderStorageBufferArrayNonUniformIndexingNative:616:bool shaderStorageImageArrayNonUniformIndexingNative:620:bool shaderInputAttachmentArrayNonUniformIndexingNative:624:bool robustBufferAccessUpdateAfterBind:628:bool quadDivergentImplicitLod:632:bool maxPerStageDescriptorUpdateAfterBindSamplers:636:u32 maxPerStageDescriptorUpdateAfterBindUniformBuffers:640:u32 maxPerStageDescriptorUpdateAfterBindStorageBuffers:644:u32 maxPerStageDescriptorUpdateAfterBindSampledImages:648:u32 maxPerStageDescriptorUpdateAfterBindStorageImages:652:u32 maxPerStageDescriptorUpdateAfterBindInputAttachments:656:u32 maxPerStageUpdateAfterBindResources:660:u32 maxDescriptorSetUpdateAfterBindSamplers:664:u32 maxDescriptorSetUpdateAfterBindUniformBuffers:668:u32 maxDescriptorSetUpdateAfterBindUniformBuffersDynamic:672:u32 maxDescriptorSetUpdateAfterBindStorageBuffers:676:u32 maxDescriptorSetUpdateAfterBindStorageBuffersDynamic:680:u32 maxDescriptorSetUpdateAfterBindSampledImages:684:u32 maxDescriptorSetUpdateAfterBindStorageImages:688:u32 maxDescriptorSetUpdateAfterBindInputAttachments:692:u32 supportedDepthResolveModes:696:u32 supportedStencilResolveModes:700:u32 independentResolveNone:704:bool independentResolve:708:bool filterMinmaxSingleComponentFormats:712:bool filterMinmaxImageComponentMapping:716:bool maxTimelineSemaphoreValueDifference:720:u64 framebufferIntegerColorSampleCounts:728:u32
PhysicalDeviceVulkan13Features 80 #53 next:8:u64:chain robustImageAccess:16:bool inlineUniformBlock:20:bool descriptorBindingInlineUniformBlockUpdateAfterBind:24:bool pipelineCreationCacheControl:28:bool privateData:32:bool shaderDemoteToHelperInvocation:36:bool shaderTerminateInvocation:40:bool subgroupSizeControl:44:bool computeFullSubgroups:48:bool synchronization2:52:bool textureCompressionASTC_HDR:56:bool shaderZeroInitializeWorkgroupMemory:60:bool dynamicRendering:64:bool shaderIntegerDotProduct:68:bool maintenance4:72:bool
PhysicalDeviceVulkan13Properties 216 #54 next:8:u64:chain minSubgroupSize:16:u32 maxSubgroupSize:20:u32 maxComputeWorkgroupSubgroups:24:u32 requiredSubgroupSizeStages:28:u32 maxInlineUniformBlockSize:32:u32 maxPerStageDescriptorInlineUniformBlocks:36:u32 maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks:40:u32 maxDescriptorSetInlineUniformBlocks:44:u32 maxDescriptorSetUpdateAfterBindInlineUniformBlocks:48:u32 maxInlineUniformTotalSize:52:u32 integerDotProduct8BitUnsignedAccelerated:56:bool integerDotProduct8BitSignedAccelerated:60:bool integerDotProduct8BitMixedSignednessAccelerated:64:bool integerDotProduct4x8BitPackedUnsignedAccelerated:68:bool integerDotProduct4x8BitPackedSignedAccelerated:72:bool integerDotProduct4x8BitPackedMixedSignednessAccelerated:76:bool integerDotProduct16BitUnsignedAccelerated:80:bool integerDotProduct16BitSignedAccelerated:84:bool integerDotProduct16BitMixedSignednessAccelerated:88:bool integerDotProduct32BitUnsignedAccelerated:92:bool integerDotProduct32BitSignedAccelerated:96:bool integerDotProduct32BitMixedSignednessAccelerated:100:bool integerDotProduct64BitUnsignedAccelerated:104:bool integerDotProduct64BitSignedAccelerated:108:bool integerDotProduct64BitMixedSignednessAccelerated:112:bool integerDotProductAccumulatingSaturating8BitUnsignedAccelerated:116:bool integerDotProductAccumulatingSaturating8BitSignedAccelerated:120:bool integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated:124:bool integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated:128:bool integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated:132:bool integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated:136:bool integerDotProductAccumulatingSaturating16BitUnsignedAccelerated:140:bool integerDotProductAccumulatingSaturating16BitSignedAccelerated:144:bool integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated:148:bool integerDotProductAccumulatingSaturating32BitUnsignedAccelerated:152:bool integerDotProductAccumulatingSaturating32BitSignedAccelerated:156:bool integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated:160:bool integerDotProductAccumulatingSaturating64BitUnsignedAccelerated:164:bool integerDotProductAccumulatingSaturating64BitSignedAccelerated:168:bool integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated:172:bool storageTexelBufferOffsetAlignmentBytes:176:size storageTexelBufferOffsetSingleTexelAlignment:184:bool uniformTexelBufferOffsetAlignmentBytes:192:size uniformTexelBufferOffsetSingleTexelAlignment:200:bool maxBufferSize:208:size
PhysicalDeviceVulkan14Features 104 #55 next:8:u64:chain globalPriorityQuery:16:bool shaderSubgroupRotate:20:bool shaderSubgroupRotateClustered:24:bool shaderFloatControls2:28:bool shaderExpectAssume:32:bool rectangularLines:36:bool bresenhamLines:40:bool smoothLines:44:bool stippledRectangularLines:48:bool stippledBresenhamLines:52:bool stippledSmoothLines:56:bool vertexAttributeInstanceRateDivisor:60:bool vertexAttributeInstanceRateZeroDivisor:64:bool indexTypeUint8:68:bool dynamicRenderingLocalRead:72:bool maintenance5:76:bool maintenance6:80:bool pipelineProtectedAccess:84:bool pipelineRobustness:88:bool hostImageCopy:92:bool pushDescriptor:96:bool
PhysicalDeviceVulkan14Properties 144 #56 next:8:u64:chain lineSubPixelPrecisionBits:16:u32 maxVertexAttribDivisor:20:u32 supportsNonZeroFirstInstance:24:bool maxPushDescriptors:28:u32 dynamicRenderingLocalReadDepthStencilAttachments:32:bool dynamicRenderingLocalReadMultisampledAttachments:36:bool earlyFragmentMultisampleCoverageAfterSampleCounting:40:bool earlyFragmentSampleMaskTestBeforeSampleCounting:44:bool depthStencilSwizzleOneSupport:48:bool polygonModePointSize:52:bool nonStrictSinglePixelWideLinesUseParallelogram:56:bool nonStrictWideLinesUseParallelogram:60:bool blockTexelViewCompatibleMultipleLayers:64:bool maxCombinedImageSamplerDescriptorCount:68:u32 fragmentShadingRateClampCombinerInputs:72:bool defaultRobustnessStorageBuffers:76:i32 defaultRobustnessUniformBuffers:80:i32 defaultRobustnessVertexInputs:84:i32 defaultRobustnessImages:88:i32 copySrcLayoutCount:92:u32 copySrcLayouts:96:i32:list:copySrcLayoutCount copyDstLayoutCount:104:u32 copyDstLayouts:112:i32:list:copyDstLayoutCount optimalTilingLayoutUUID:120:u8:array::16 identicalMemoryTypeRequirements:136:bool
PipelineCompilerControlCreateInfoAMD 24 #1000183000 next:8:u64:chain compilerControlFlags:16:u32
PhysicalDeviceCoherentMemoryFeaturesAMD 24 #1000229000 next:8:u64:chain deviceCoherentMemory:16:bool
PhysicalDeviceToolProperties 1048 #1000245000 next:8:u64:chain name:16:u8:text::256 version:272:u8:text::256 purposes:528:u32 description:532:u8:text::256 layer:788:u8:text::256
SamplerCustomBorderColorCreateInfoEXT 40 #1000287000 next:8:u64:chain customBorderColor:16:ClearColorValue format:32:i32
PhysicalDeviceCustomBorderColorPropertiesEXT 24 #1000287001 next:8:u64:chain maxCustomBorderColorSamplers:16:u32
PhysicalDeviceCustomBorderColorFeaturesEXT 24 #1000287002 next:8:u64:chain customBorderColors:16:bool customBorderColorWithoutFormat:20:bool
SamplerBorderColorComponentMappingCreateInfoEXT 40 #1000411001 next:8:u64:chain components:16:ComponentMapping srgb:32:bool
PhysicalDeviceBorderColorSwizzleFeaturesEXT 24 #1000411000 next:8:u64:chain borderColorSwizzle:16:bool borderColorSwizzleFromImage:20:bool
DeviceOrHostAddressKHR 8 union deviceAddress:0:u64 hostAddress:0:u64
DeviceOrHostAddressConstKHR 8 union deviceAddress:0:u64 hostAddress:0:u64
DeviceOrHostAddressConstAMDX 8 union deviceAddress:0:u64 hostAddress:0:u64
AccelerationStructureGeometryTrianglesDataKHR 64 #1000150005 next:8:u64:chain vertexFormat:16:i32 vertexData:24:DeviceOrHostAddressConstKHR vertexStride:32:size maxVertex:40:u32 indexType:44:i32 indexData:48:DeviceOrHostAddressConstKHR transformData:56:DeviceOrHostAddressConstKHR
AccelerationStructureGeometryAabbsDataKHR 32 #1000150003 next:8:u64:chain data:16:DeviceOrHostAddressConstKHR stride:24:size
AccelerationStructureGeometryInstancesDataKHR 32 #1000150004 next:8:u64:chain arrayOfPointers:16:bool data:24:DeviceOrHostAddressConstKHR
AccelerationStructureGeometryLinearSweptSpheresDataNV 96 #1000429009 next:8:u64:chain vertexFormat:16:i32 vertexData:24:DeviceOrHostAddressConstKHR vertexStride:32:size radiusFormat:40:i32 radiusData:48:DeviceOrHostAddressConstKHR radiusStride:56:size indexType:64:i32 indexData:72:DeviceOrHostAddressConstKHR indexStride:80:size indexingMode:88:i32 endCapsMode:92:i32
AccelerationStructureGeometrySpheresDataNV 88 #1000429010 next:8:u64:chain vertexFormat:16:i32 vertexData:24:DeviceOrHostAddressConstKHR vertexStride:32:size radiusFormat:40:i32 radiusData:48:DeviceOrHostAddressConstKHR radiusStride:56:size indexType:64:i32 indexData:72:DeviceOrHostAddressConstKHR indexStride:80:size
AccelerationStructureGeometryDataKHR 64 union triangles:0:AccelerationStructureGeometryTrianglesDataKHR aabbs:0:AccelerationStructureGeometryAabbsDataKHR instances:0:AccelerationStructureGeometryInstancesDataKHR
AccelerationStructureGeometryKHR 96 #1000150006 next:8:u64:chain geometryType:16:i32 geometry:24:AccelerationStructureGeometryDataKHR flags:88:u32
AccelerationStructureBuildGeometryInfoKHR 80 #1000150000 next:8:u64:chain type:16:i32 flags:20:u32 mode:24:i32 srcAccelerationStructure:32:u64 dstAccelerationStructure:40:u64 geometryCount:48:u32 geometries:56:AccelerationStructureGeometryKHR:list:geometryCount ppGeometries:64:AccelerationStructureGeometryKHR:pointers:geometryCount scratchData:72:DeviceOrHostAddressKHR
AccelerationStructureBuildRangeInfoKHR 16 plain primitiveCount:0:u32 primitiveOffset:4:u32 firstVertex:8:u32 transformOffset:12:u32
AccelerationStructureCreateInfoKHR 64 #1000150017 next:8:u64:chain createFlags:16:u32 buffer:24:u64 offset:32:size size:40:size type:48:i32 deviceAddress:56:u64
AabbPositionsKHR 24 plain minX:0:f32 minY:4:f32 minZ:8:f32 maxX:12:f32 maxY:16:f32 maxZ:20:f32
TransformMatrixKHR 48 plain matrix:0:f32:array::12
AccelerationStructureInstanceKHR 64 plain transform:0:TransformMatrixKHR instanceCustomIndex:48:u32:bits::24:0 mask:48:u32:bits::8:24 instanceShaderBindingTableRecordOffset:52:u32:bits::24:0 flags:52:u32:bits::8:24 accelerationStructureReference:56:u64
AccelerationStructureDeviceAddressInfoKHR 24 #1000150002 next:8:u64:chain accelerationStructure:16:u64
AccelerationStructureVersionInfoKHR 24 #1000150009 next:8:u64:chain versionData:16:u8:list
CopyAccelerationStructureInfoKHR 40 #1000150010 next:8:u64:chain src:16:u64 dst:24:u64 mode:32:i32
CopyAccelerationStructureToMemoryInfoKHR 40 #1000150011 next:8:u64:chain src:16:u64 dst:24:DeviceOrHostAddressKHR mode:32:i32
CopyMemoryToAccelerationStructureInfoKHR 40 #1000150012 next:8:u64:chain src:16:DeviceOrHostAddressConstKHR dst:24:u64 mode:32:i32
RayTracingPipelineInterfaceCreateInfoKHR 24 #1000150018 next:8:u64:chain maxPipelineRayPayloadSize:16:u32 maxPipelineRayHitAttributeSize:20:u32
PipelineLibraryCreateInfoKHR 32 #1000290000 next:8:u64:chain libraryCount:16:u32 libraries:24:u64:list:libraryCount
PhysicalDeviceExtendedDynamicStateFeaturesEXT 24 #1000267000 next:8:u64:chain extendedDynamicState:16:bool
PhysicalDeviceExtendedDynamicState2FeaturesEXT 32 #1000377000 next:8:u64:chain extendedDynamicState2:16:bool extendedDynamicState2LogicOp:20:bool extendedDynamicState2PatchControlPoints:24:bool
PhysicalDeviceExtendedDynamicState3FeaturesEXT 144 #1000455000 next:8:u64:chain extendedDynamicState3TessellationDomainOrigin:16:bool extendedDynamicState3DepthClampEnable:20:bool extendedDynamicState3PolygonMode:24:bool extendedDynamicState3RasterizationSamples:28:bool extendedDynamicState3SampleMask:32:bool extendedDynamicState3AlphaToCoverageEnable:36:bool extendedDynamicState3AlphaToOneEnable:40:bool extendedDynamicState3LogicOpEnable:44:bool extendedDynamicState3ColorBlendEnable:48:bool extendedDynamicState3ColorBlendEquation:52:bool extendedDynamicState3ColorWriteMask:56:bool extendedDynamicState3RasterizationStream:60:bool extendedDynamicState3ConservativeRasterizationMode:64:bool extendedDynamicState3ExtraPrimitiveOverestimationSize:68:bool extendedDynamicState3DepthClipEnable:72:bool extendedDynamicState3SampleLocationsEnable:76:bool extendedDynamicState3ColorBlendAdvanced:80:bool extendedDynamicState3ProvokingVertexMode:84:bool extendedDynamicState3LineRasterizationMode:88:bool extendedDynamicState3LineStippleEnable:92:bool extendedDynamicState3DepthClipNegativeOneToOne:96:bool extendedDynamicState3ViewportWScalingEnable:100:bool extendedDynamicState3ViewportSwizzle:104:bool extendedDynamicState3CoverageToColorEnable:108:bool extendedDynamicState3CoverageToColorLocation:112:bool extendedDynamicState3CoverageModulationMode:116:bool extendedDynamicState3CoverageModulationTableEnable:120:bool extendedDynamicState3CoverageModulationTable:124:bool extendedDynamicState3CoverageReductionMode:128:bool extendedDynamicState3RepresentativeFragmentTestEnable:132:bool extendedDynamicState3ShadingRateImageEnable:136:bool
PhysicalDeviceExtendedDynamicState3PropertiesEXT 24 #1000455001 next:8:u64:chain dynamicPrimitiveTopologyUnrestricted:16:bool
ColorBlendEquationEXT 24 plain srcColorBlendFactor:0:i32 dstColorBlendFactor:4:i32 colorBlendOp:8:i32 srcAlphaBlendFactor:12:i32 dstAlphaBlendFactor:16:i32 alphaBlendOp:20:i32
ColorBlendAdvancedEXT 20 plain advancedBlendOp:0:i32 srcPremultiplied:4:bool dstPremultiplied:8:bool blendOverlap:12:i32 clampResults:16:bool
RenderPassTransformBeginInfoQCOM 24 #1000282001 next:8:u64:chain transform:16:u32
CopyCommandTransformInfoQCOM 24 #1000333000 next:8:u64:chain transform:16:u32
CommandBufferInheritanceRenderPassTransformInfoQCOM 40 #1000282000 next:8:u64:chain transform:16:u32 renderArea:20:Rect2D
PhysicalDevicePartitionedAccelerationStructureFeaturesNV 24 #1000570000 next:8:u64:chain partitionedAccelerationStructure:16:bool
PhysicalDevicePartitionedAccelerationStructurePropertiesNV 24 #1000570001 next:8:u64:chain maxPartitionCount:16:u32
BuildPartitionedAccelerationStructureIndirectCommandNV 24 plain opType:0:i32 argCount:4:u32 argData:8:StridedDeviceAddressNV
PartitionedAccelerationStructureFlagsNV 24 #1000570005 next:8:u64:chain enablePartitionTranslation:16:bool
PartitionedAccelerationStructureWriteInstanceDataNV 104 plain transform:0:TransformMatrixKHR explicitAABB:48:f32:array::6 instanceID:72:u32 instanceMask:76:u32 instanceContributionToHitGroupIndex:80:u32 instanceFlags:84:u32 instanceIndex:88:u32 partitionIndex:92:u32 accelerationStructure:96:u64
PartitionedAccelerationStructureUpdateInstanceDataNV 16 plain instanceIndex:0:u32 instanceContributionToHitGroupIndex:4:u32 accelerationStructure:8:u64
PartitionedAccelerationStructureWritePartitionTranslationDataNV 16 plain partitionIndex:0:u32 partitionTranslation:4:f32:array::3
WriteDescriptorSetPartitionedAccelerationStructureNV 32 #1000570002 next:8:u64:chain accelerationStructureCount:16:u32 accelerationStructures:24:u64:list:accelerationStructureCount
PartitionedAccelerationStructureInstancesInputNV 40 #1000570003 next:8:u64:chain flags:16:u32 instanceCount:20:u32 maxInstancePerPartitionCount:24:u32 partitionCount:28:u32 maxInstanceInGlobalPartitionCount:32:u32
BuildPartitionedAccelerationStructureInfoNV 96 #1000570004 next:8:u64:chain input:16:PartitionedAccelerationStructureInstancesInputNV srcAccelerationStructureData:56:u64 dstAccelerationStructureData:64:u64 scratchData:72:u64 srcInfos:80:u64 srcInfosCount:88:u64
PhysicalDeviceDiagnosticsConfigFeaturesNV 24 #1000300000 next:8:u64:chain diagnosticsConfig:16:bool
DeviceDiagnosticsConfigCreateInfoNV 24 #1000300001 next:8:u64:chain flags:16:u32
PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures 24 #1000325000 next:8:u64:chain shaderZeroInitializeWorkgroupMemory:16:bool
PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR 24 #1000323000 next:8:u64:chain shaderSubgroupUniformControlFlow:16:bool
PhysicalDeviceRobustness2FeaturesEXT 32 #1000286000 next:8:u64:chain robustBufferAccess2:16:bool robustImageAccess2:20:bool nullDescriptor:24:bool
PhysicalDeviceRobustness2PropertiesEXT 32 #1000286001 next:8:u64:chain robustStorageBufferAccessSizeAlignment:16:size robustUniformBufferAccessSizeAlignment:24:size
PhysicalDeviceImageRobustnessFeatures 24 #1000335000 next:8:u64:chain robustImageAccess:16:bool
PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR 32 #1000336000 next:8:u64:chain workgroupMemoryExplicitLayout:16:bool workgroupMemoryExplicitLayoutScalarBlockLayout:20:bool workgroupMemoryExplicitLayout8BitAccess:24:bool workgroupMemoryExplicitLayout16BitAccess:28:bool
PhysicalDevicePortabilitySubsetFeaturesKHR 80 #1000163000 next:8:u64:chain constantAlphaColorBlendFactors:16:bool events:20:bool imageViewFormatReinterpretation:24:bool imageViewFormatSwizzle:28:bool imageView2DOn3DImage:32:bool multisampleArrayImage:36:bool mutableComparisonSamplers:40:bool pointPolygons:44:bool samplerMipLodBias:48:bool separateStencilMaskRef:52:bool shaderSampleRateInterpolationFunctions:56:bool tessellationIsolines:60:bool tessellationPointMode:64:bool triangleFans:68:bool vertexAttributeAccessBeyondStride:72:bool
PhysicalDevicePortabilitySubsetPropertiesKHR 24 #1000163001 next:8:u64:chain minVertexInputBindingStrideAlignment:16:u32
PhysicalDevice4444FormatsFeaturesEXT 24 #1000340000 next:8:u64:chain formatA4R4G4B4:16:bool formatA4B4G4R4:20:bool
PhysicalDeviceSubpassShadingFeaturesHUAWEI 24 #1000369001 next:8:u64:chain subpassShading:16:bool
PhysicalDeviceClusterCullingShaderFeaturesHUAWEI 24 #1000404000 next:8:u64:chain clustercullingShader:16:bool multiviewClusterCullingShader:20:bool
PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI 24 #1000404002 next:8:u64:chain clusterShadingRate:16:bool
BufferCopy2 40 #1000337006 next:8:u64:chain srcOffset:16:size dstOffset:24:size size:32:size
ImageCopy2 88 #1000337007 next:8:u64:chain srcSubresource:16:ImageSubresourceLayers srcOffset:32:Offset3D dstSubresource:44:ImageSubresourceLayers dstOffset:60:Offset3D extent:72:Extent3D
ImageBlit2 96 #1000337008 next:8:u64:chain srcSubresource:16:ImageSubresourceLayers srcOffsets:32:Offset3D:array::2 dstSubresource:56:ImageSubresourceLayers dstOffsets:72:Offset3D:array::2
BufferImageCopy2 72 #1000337009 next:8:u64:chain bufferOffset:16:size bufferRowLength:24:u32 bufferImageHeight:28:u32 imageSubresource:32:ImageSubresourceLayers imageOffset:48:Offset3D imageExtent:60:Extent3D
ImageResolve2 88 #1000337010 next:8:u64:chain srcSubresource:16:ImageSubresourceLayers srcOffset:32:Offset3D dstSubresource:44:ImageSubresourceLayers dstOffset:60:Offset3D extent:72:Extent3D
CopyBufferInfo2 48 #1000337000 next:8:u64:chain srcBuffer:16:u64 dstBuffer:24:u64 regionCount:32:u32 regions:40:BufferCopy2:list:regionCount
CopyImageInfo2 56 #1000337001 next:8:u64:chain srcImage:16:u64 srcImageLayout:24:i32 dstImage:32:u64 dstImageLayout:40:i32 regionCount:44:u32 regions:48:ImageCopy2:list:regionCount
BlitImageInfo2 64 #1000337004 next:8:u64:chain srcImage:16:u64 srcImageLayout:24:i32 dstImage:32:u64 dstImageLayout:40:i32 regionCount:44:u32 regions:48:ImageBlit2:list:regionCount filter:56:i32
CopyBufferToImageInfo2 48 #1000337002 next:8:u64:chain srcBuffer:16:u64 dstImage:24:u64 dstImageLayout:32:i32 regionCount:36:u32 regions:40:BufferImageCopy2:list:regionCount
CopyImageToBufferInfo2 56 #1000337003 next:8:u64:chain srcImage:16:u64 srcImageLayout:24:i32 dstBuffer:32:u64 regionCount:40:u32 regions:48:BufferImageCopy2:list:regionCount
ResolveImageInfo2 56 #1000337005 next:8:u64:chain srcImage:16:u64 srcImageLayout:24:i32 dstImage:32:u64 dstImageLayout:40:i32 regionCount:44:u32 regions:48:ImageResolve2:list:regionCount
PhysicalDeviceShaderImageAtomicInt64FeaturesEXT 24 #1000234000 next:8:u64:chain shaderImageInt64Atomics:16:bool sparseImageInt64Atomics:20:bool
FragmentShadingRateAttachmentInfoKHR 32 #1000226000 next:8:u64:chain fragmentShadingRateAttachment:16:AttachmentReference2:pointer shadingRateAttachmentTexelSize:24:Extent2D
PipelineFragmentShadingRateStateCreateInfoKHR 32 #1000226001 next:8:u64:chain fragmentSize:16:Extent2D combinerOps:24:i32:array::2
PhysicalDeviceFragmentShadingRateFeaturesKHR 32 #1000226003 next:8:u64:chain pipelineFragmentShadingRate:16:bool primitiveFragmentShadingRate:20:bool attachmentFragmentShadingRate:24:bool
PhysicalDeviceFragmentShadingRatePropertiesKHR 96 #1000226002 next:8:u64:chain minFragmentShadingRateAttachmentTexelSize:16:Extent2D maxFragmentShadingRateAttachmentTexelSize:24:Extent2D maxFragmentShadingRateAttachmentTexelSizeAspectRatio:32:u32 primitiveFragmentShadingRateWithMultipleViewports:36:bool layeredShadingRateAttachments:40:bool fragmentShadingRateNonTrivialCombinerOps:44:bool maxFragmentSize:48:Extent2D maxFragmentSizeAspectRatio:56:u32 maxFragmentShadingRateCoverageSamples:60:u32 maxFragmentShadingRateRasterizationSamples:64:u32 fragmentShadingRateWithShaderDepthStencilWrites:68:bool fragmentShadingRateWithSampleMask:72:bool fragmentShadingRateWithShaderSampleMask:76:bool fragmentShadingRateWithConservativeRasterization:80:bool fragmentShadingRateWithFragmentShaderInterlock:84:bool fragmentShadingRateWithCustomSampleLocations:88:bool fragmentShadingRateStrictMultiplyCombiner:92:bool
PhysicalDeviceFragmentShadingRateKHR 32 #1000226004 next:8:u64:chain sampleCounts:16:u32 fragmentSize:20:Extent2D
PhysicalDeviceShaderTerminateInvocationFeatures 24 #1000215000 next:8:u64:chain shaderTerminateInvocation:16:bool
PhysicalDeviceFragmentShadingRateEnumsFeaturesNV 32 #1000326001 next:8:u64:chain fragmentShadingRateEnums:16:bool supersampleFragmentShadingRates:20:bool noInvocationFragmentShadingRates:24:bool
PhysicalDeviceFragmentShadingRateEnumsPropertiesNV 24 #1000326000 next:8:u64:chain maxFragmentShadingRateInvocationCount:16:u32
PipelineFragmentShadingRateEnumStateCreateInfoNV 32 #1000326002 next:8:u64:chain shadingRateType:16:i32 shadingRate:20:i32 combinerOps:24:i32:array::2
AccelerationStructureBuildSizesInfoKHR 40 #1000150020 next:8:u64:chain accelerationStructureSize:16:size updateScratchSize:24:size buildScratchSize:32:size
PhysicalDeviceImage2DViewOf3DFeaturesEXT 24 #1000393000 next:8:u64:chain image2DViewOf3D:16:bool sampler2DViewOf3D:20:bool
PhysicalDeviceImageSlicedViewOf3DFeaturesEXT 24 #1000418000 next:8:u64:chain imageSlicedViewOf3D:16:bool
PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT 24 #1000524000 next:8:u64:chain attachmentFeedbackLoopDynamicState:16:bool
PhysicalDeviceLegacyVertexAttributesFeaturesEXT 24 #1000495000 next:8:u64:chain legacyVertexAttributes:16:bool
PhysicalDeviceLegacyVertexAttributesPropertiesEXT 24 #1000495001 next:8:u64:chain nativeUnalignedPerformance:16:bool
PhysicalDeviceMutableDescriptorTypeFeaturesEXT 24 #1000351000 next:8:u64:chain mutableDescriptorType:16:bool
MutableDescriptorTypeListEXT 16 plain descriptorTypeCount:0:u32 descriptorTypes:8:i32:list:descriptorTypeCount
MutableDescriptorTypeCreateInfoEXT 32 #1000351002 next:8:u64:chain mutableDescriptorTypeListCount:16:u32 mutableDescriptorTypeLists:24:MutableDescriptorTypeListEXT:list:mutableDescriptorTypeListCount
PhysicalDeviceDepthClipControlFeaturesEXT 24 #1000355000 next:8:u64:chain depthClipControl:16:bool
PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT 24 #1000572000 next:8:u64:chain deviceGeneratedCommands:16:bool dynamicGeneratedPipelineLayout:20:bool
PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT 64 #1000572001 next:8:u64:chain maxIndirectPipelineCount:16:u32 maxIndirectShaderObjectCount:20:u32 maxIndirectSequenceCount:24:u32 maxIndirectCommandsTokenCount:28:u32 maxIndirectCommandsTokenOffset:32:u32 maxIndirectCommandsIndirectStride:36:u32 supportedIndirectCommandsInputModes:40:u32 supportedIndirectCommandsShaderStages:44:u32 supportedIndirectCommandsShaderStagesPipelineBinding:48:u32 supportedIndirectCommandsShaderStagesShaderBinding:52:u32 deviceGeneratedCommandsTransformFeedback:56:bool deviceGeneratedCommandsMultiDrawIndirectCount:60:bool
GeneratedCommandsPipelineInfoEXT 24 #1000572013 next:8:u64:chain pipeline:16:u64
GeneratedCommandsShaderInfoEXT 32 #1000572014 next:8:u64:chain shaderCount:16:u32 shaders:24:u64:list:shaderCount
GeneratedCommandsMemoryRequirementsInfoEXT 40 #1000572002 next:8:u64:chain indirectExecutionSet:16:u64 indirectCommandsLayout:24:u64 maxSequenceCount:32:u32 maxDrawCount:36:u32
IndirectExecutionSetPipelineInfoEXT 32 #1000572010 next:8:u64:chain initialPipeline:16:u64 maxPipelineCount:24:u32
IndirectExecutionSetShaderLayoutInfoEXT 32 #1000572012 next:8:u64:chain setLayoutCount:16:u32 setLayouts:24:u64:list:setLayoutCount
IndirectExecutionSetShaderInfoEXT 56 #1000572011 next:8:u64:chain shaderCount:16:u32 initialShaders:24:u64:list:shaderCount setLayoutInfos:32:IndirectExecutionSetShaderLayoutInfoEXT:list:shaderCount maxShaderCount:40:u32 pushConstantRangeCount:44:u32 pushConstantRanges:48:PushConstantRange:list:pushConstantRangeCount
IndirectExecutionSetInfoEXT 8 union pipelineInfo:0:IndirectExecutionSetPipelineInfoEXT:pointer shaderInfo:0:IndirectExecutionSetShaderInfoEXT:pointer
IndirectExecutionSetCreateInfoEXT 32 #1000572003 next:8:u64:chain type:16:i32 info:24:IndirectExecutionSetInfoEXT
GeneratedCommandsInfoEXT 96 #1000572004 next:8:u64:chain shaderStages:16:u32 indirectExecutionSet:24:u64 indirectCommandsLayout:32:u64 indirectAddress:40:u64 indirectAddressSize:48:size preprocessAddress:56:u64 preprocessSize:64:size maxSequenceCount:72:u32 sequenceCountAddress:80:u64 maxDrawCount:88:u32
WriteIndirectExecutionSetPipelineEXT 32 #1000572008 next:8:u64:chain index:16:u32 pipeline:24:u64
WriteIndirectExecutionSetShaderEXT 32 #1000572009 next:8:u64:chain index:16:u32 shader:24:u64
IndirectCommandsLayoutCreateInfoEXT 56 #1000572006 next:8:u64:chain flags:16:u32 shaderStages:20:u32 indirectStride:24:u32 pipelineLayout:32:u64 tokenCount:40:u32 tokens:48:IndirectCommandsLayoutTokenEXT:list:tokenCount
IndirectCommandsLayoutTokenEXT 40 #1000572007 next:8:u64:chain type:16:i32 data:24:IndirectCommandsTokenDataEXT offset:32:u32
DrawIndirectCountIndirectCommandEXT 16 plain bufferAddress:0:u64 stride:8:u32 commandCount:12:u32
IndirectCommandsVertexBufferTokenEXT 4 plain vertexBindingUnit:0:u32
BindVertexBufferIndirectCommandEXT 16 plain bufferAddress:0:u64 size:8:u32 stride:12:u32
IndirectCommandsIndexBufferTokenEXT 4 plain mode:0:u32
BindIndexBufferIndirectCommandEXT 16 plain bufferAddress:0:u64 size:8:u32 indexType:12:i32
IndirectCommandsPushConstantTokenEXT 12 plain updateRange:0:PushConstantRange
IndirectCommandsExecutionSetTokenEXT 8 plain type:0:i32 shaderStages:4:u32
IndirectCommandsTokenDataEXT 8 union pushConstant:0:IndirectCommandsPushConstantTokenEXT:pointer vertexBuffer:0:IndirectCommandsVertexBufferTokenEXT:pointer indexBuffer:0:IndirectCommandsIndexBufferTokenEXT:pointer executionSet:0:IndirectCommandsExecutionSetTokenEXT:pointer
PipelineViewportDepthClipControlCreateInfoEXT 24 #1000355001 next:8:u64:chain negativeOneToOne:16:bool
PhysicalDeviceDepthClampControlFeaturesEXT 24 #1000582000 next:8:u64:chain depthClampControl:16:bool
PipelineViewportDepthClampControlCreateInfoEXT 32 #1000582001 next:8:u64:chain depthClampMode:16:i32 depthClampRange:24:DepthClampRangeEXT:pointer
PhysicalDeviceVertexInputDynamicStateFeaturesEXT 24 #1000352000 next:8:u64:chain vertexInputDynamicState:16:bool
PhysicalDeviceExternalMemoryRDMAFeaturesNV 24 #1000371001 next:8:u64:chain externalMemoryRDMA:16:bool
PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR 24 #1000558000 next:8:u64:chain shaderRelaxedExtendedInstruction:16:bool
VertexInputBindingDescription2EXT 32 #1000352001 next:8:u64:chain binding:16:u32 stride:20:u32 inputRate:24:i32 divisor:28:u32
VertexInputAttributeDescription2EXT 32 #1000352002 next:8:u64:chain location:16:u32 binding:20:u32 format:24:i32 offset:28:u32
PhysicalDeviceColorWriteEnableFeaturesEXT 24 #1000381000 next:8:u64:chain colorWriteEnable:16:bool
PipelineColorWriteCreateInfoEXT 32 #1000381001 next:8:u64:chain attachmentCount:16:u32 colorWriteEnables:24:bool:list:attachmentCount
MemoryBarrier2 48 #1000314000 next:8:u64:chain srcStageMask:16:u64 srcAccessMask:24:u64 dstStageMask:32:u64 dstAccessMask:40:u64
ImageMemoryBarrier2 96 #1000314002 next:8:u64:chain srcStageMask:16:u64 srcAccessMask:24:u64 dstStageMask:32:u64 dstAccessMask:40:u64 oldLayout:48:i32 newLayout:52:i32 srcQueueFamilyIndex:56:u32 dstQueueFamilyIndex:60:u32 image:64:u64 subresourceRange:72:ImageSubresourceRange
BufferMemoryBarrier2 80 #1000314001 next:8:u64:chain srcStageMask:16:u64 srcAccessMask:24:u64 dstStageMask:32:u64 dstAccessMask:40:u64 srcQueueFamilyIndex:48:u32 dstQueueFamilyIndex:52:u32 buffer:56:u64 offset:64:size size:72:size
MemoryBarrierAccessFlags3KHR 32 #1000574002 next:8:u64:chain srcAccessMask3:16:u64 dstAccessMask3:24:u64
DependencyInfo 64 #1000314003 next:8:u64:chain dependencyFlags:16:u32 memoryBarrierCount:20:u32 memoryBarriers:24:MemoryBarrier2:list:memoryBarrierCount bufferMemoryBarrierCount:32:u32 bufferMemoryBarriers:40:BufferMemoryBarrier2:list:bufferMemoryBarrierCount imageMemoryBarrierCount:48:u32 imageMemoryBarriers:56:ImageMemoryBarrier2:list:imageMemoryBarrierCount
SemaphoreSubmitInfo 48 #1000314005 next:8:u64:chain semaphore:16:u64 value:24:u64 stageMask:32:u64 deviceIndex:40:u32
CommandBufferSubmitInfo 32 #1000314006 next:8:u64:chain commandBuffer:16:u64 deviceMask:24:u32
SubmitInfo2 64 #1000314004 next:8:u64:chain flags:16:u32 waitSemaphoreInfoCount:20:u32 waitSemaphoreInfos:24:SemaphoreSubmitInfo:list:waitSemaphoreInfoCount commandBufferInfoCount:32:u32 commandBufferInfos:40:CommandBufferSubmitInfo:list:commandBufferInfoCount signalSemaphoreInfoCount:48:u32 signalSemaphoreInfos:56:SemaphoreSubmitInfo:list:signalSemaphoreInfoCount
QueueFamilyCheckpointProperties2NV 24 #1000314008 next:8:u64:chain checkpointExecutionStageMask:16:u64
CheckpointData2NV 32 #1000314009 next:8:u64:chain stage:16:u64 checkpointMarker:24:u64
PhysicalDeviceSynchronization2Features 24 #1000314007 next:8:u64:chain synchronization2:16:bool
PhysicalDeviceHostImageCopyFeatures 24 #1000270000 next:8:u64:chain hostImageCopy:16:bool
PhysicalDeviceHostImageCopyProperties 72 #1000270001 next:8:u64:chain copySrcLayoutCount:16:u32 copySrcLayouts:24:i32:list:copySrcLayoutCount copyDstLayoutCount:32:u32 copyDstLayouts:40:i32:list:copyDstLayoutCount optimalTilingLayoutUUID:48:u8:array::16 identicalMemoryTypeRequirements:64:bool
MemoryToImageCopy 72 #1000270002 next:8:u64:chain hostPointer:16:u64 memoryRowLength:24:u32 memoryImageHeight:28:u32 imageSubresource:32:ImageSubresourceLayers imageOffset:48:Offset3D imageExtent:60:Extent3D
ImageToMemoryCopy 72 #1000270003 next:8:u64:chain hostPointer:16:u64 memoryRowLength:24:u32 memoryImageHeight:28:u32 imageSubresource:32:ImageSubresourceLayers imageOffset:48:Offset3D imageExtent:60:Extent3D
CopyMemoryToImageInfo 48 #1000270005 next:8:u64:chain flags:16:u32 dstImage:24:u64 dstImageLayout:32:i32 regionCount:36:u32 regions:40:MemoryToImageCopy:list:regionCount
CopyImageToMemoryInfo 48 #1000270004 next:8:u64:chain flags:16:u32 srcImage:24:u64 srcImageLayout:32:i32 regionCount:36:u32 regions:40:ImageToMemoryCopy:list:regionCount
CopyImageToImageInfo 64 #1000270007 next:8:u64:chain flags:16:u32 srcImage:24:u64 srcImageLayout:32:i32 dstImage:40:u64 dstImageLayout:48:i32 regionCount:52:u32 regions:56:ImageCopy2:list:regionCount
HostImageLayoutTransitionInfo 56 #1000270006 next:8:u64:chain image:16:u64 oldLayout:24:i32 newLayout:28:i32 subresourceRange:32:ImageSubresourceRange
SubresourceHostMemcpySize 24 #1000270008 next:8:u64:chain size:16:size
HostImageCopyDevicePerformanceQuery 24 #1000270009 next:8:u64:chain optimalDeviceAccess:16:bool identicalMemoryLayout:20:bool
PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT 32 #1000382000 next:8:u64:chain primitivesGeneratedQuery:16:bool primitivesGeneratedQueryWithRasterizerDiscard:20:bool primitivesGeneratedQueryWithNonZeroStreams:24:bool
PhysicalDeviceLegacyDitheringFeaturesEXT 24 #1000465000 next:8:u64:chain legacyDithering:16:bool
PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT 24 #1000376000 next:8:u64:chain multisampledRenderToSingleSampled:16:bool
SubpassResolvePerformanceQueryEXT 24 #1000376001 next:8:u64:chain optimal:16:bool
MultisampledRenderToSingleSampledInfoEXT 24 #1000376002 next:8:u64:chain multisampledRenderToSingleSampledEnable:16:bool rasterizationSamples:20:u32
PhysicalDevicePipelineProtectedAccessFeatures 24 #1000466000 next:8:u64:chain pipelineProtectedAccess:16:bool
QueueFamilyVideoPropertiesKHR 24 #1000023012 next:8:u64:chain videoCodecOperations:16:u32
QueueFamilyQueryResultStatusPropertiesKHR 24 #1000023016 next:8:u64:chain queryResultStatusSupport:16:bool
VideoProfileListInfoKHR 32 #1000023013 next:8:u64:chain profileCount:16:u32 profiles:24:VideoProfileInfoKHR:list:profileCount
PhysicalDeviceVideoFormatInfoKHR 24 #1000023014 next:8:u64:chain imageUsage:16:u32
VideoFormatPropertiesKHR 56 #1000023015 next:8:u64:chain format:16:i32 componentMapping:20:ComponentMapping imageCreateFlags:36:u32 imageType:40:i32 imageTiling:44:i32 imageUsageFlags:48:u32
VideoEncodeQuantizationMapCapabilitiesKHR 24 #1000553000 next:8:u64:chain maxQuantizationMapExtent:16:Extent2D
VideoEncodeH264QuantizationMapCapabilitiesKHR 24 #1000553003 next:8:u64:chain minQpDelta:16:i32 maxQpDelta:20:i32
VideoEncodeH265QuantizationMapCapabilitiesKHR 24 #1000553004 next:8:u64:chain minQpDelta:16:i32 maxQpDelta:20:i32
VideoEncodeAV1QuantizationMapCapabilitiesKHR 24 #1000553007 next:8:u64:chain minQIndexDelta:16:i32 maxQIndexDelta:20:i32
VideoFormatQuantizationMapPropertiesKHR 24 #1000553001 next:8:u64:chain quantizationMapTexelSize:16:Extent2D
VideoFormatH265QuantizationMapPropertiesKHR 24 #1000553006 next:8:u64:chain compatibleCtbSizes:16:u32
VideoFormatAV1QuantizationMapPropertiesKHR 24 #1000553008 next:8:u64:chain compatibleSuperblockSizes:16:u32
VideoProfileInfoKHR 32 #1000023000 next:8:u64:chain videoCodecOperation:16:u32 chromaSubsampling:20:u32 lumaBitDepth:24:u32 chromaBitDepth:28:u32
VideoCapabilitiesKHR 336 #1000023001 next:8:u64:chain flags:16:u32 minBitstreamBufferOffsetAlignment:24:size minBitstreamBufferSizeAlignment:32:size pictureAccessGranularity:40:Extent2D minCodedExtent:48:Extent2D maxCodedExtent:56:Extent2D maxDpbSlots:64:u32 maxActiveReferencePictures:68:u32 stdHeaderVersion:72:ExtensionProperties
VideoSessionMemoryRequirementsKHR 48 #1000023003 next:8:u64:chain memoryBindIndex:16:u32 memoryRequirements:24:MemoryRequirements
BindVideoSessionMemoryInfoKHR 48 #1000023004 next:8:u64:chain memoryBindIndex:16:u32 memory:24:u64 memoryOffset:32:size memorySize:40:size
VideoPictureResourceInfoKHR 48 #1000023002 next:8:u64:chain codedOffset:16:Offset2D codedExtent:24:Extent2D baseArrayLayer:32:u32 imageViewBinding:40:u64
VideoReferenceSlotInfoKHR 32 #1000023011 next:8:u64:chain slotIndex:16:i32 pictureResource:24:VideoPictureResourceInfoKHR:pointer
VideoDecodeCapabilitiesKHR 24 #1000024001 next:8:u64:chain flags:16:u32
VideoDecodeUsageInfoKHR 24 #1000024002 next:8:u64:chain videoUsageHints:16:u32
VideoDecodeInfoKHR 120 #1000024000 next:8:u64:chain flags:16:u32 srcBuffer:24:u64 srcBufferOffset:32:size srcBufferRange:40:size dstPictureResource:48:VideoPictureResourceInfoKHR setupReferenceSlot:96:VideoReferenceSlotInfoKHR:pointer referenceSlotCount:104:u32 referenceSlots:112:VideoReferenceSlotInfoKHR:list:referenceSlotCount
PhysicalDeviceVideoMaintenance1FeaturesKHR 24 #1000515000 next:8:u64:chain videoMaintenance1:16:bool
PhysicalDeviceVideoMaintenance2FeaturesKHR 24 #1000586000 next:8:u64:chain videoMaintenance2:16:bool
VideoInlineQueryInfoKHR 32 #1000515001 next:8:u64:chain queryPool:16:u64 firstQuery:24:u32 queryCount:28:u32
VideoDecodeH264ProfileInfoKHR 24 #1000040003 next:8:u64:chain stdProfileIdc:16:i32 pictureLayout:20:u32
VideoDecodeH264CapabilitiesKHR 32 #1000040000 next:8:u64:chain maxLevelIdc:16:i32 fieldOffsetGranularity:20:Offset2D
VideoDecodeH264SessionParametersAddInfoKHR 48 #1000040005 next:8:u64:chain stdSPSCount:16:u32 stdSPSs:24:u64 stdPPSCount:32:u32 stdPPSs:40:u64
VideoDecodeH264SessionParametersCreateInfoKHR 32 #1000040004 next:8:u64:chain maxStdSPSCount:16:u32 maxStdPPSCount:20:u32 parametersAddInfo:24:VideoDecodeH264SessionParametersAddInfoKHR:pointer
VideoDecodeH264InlineSessionParametersInfoKHR 32 #1000586001 next:8:u64:chain stdSPS:16:u64 stdPPS:24:u64
VideoDecodeH264PictureInfoKHR 40 #1000040001 next:8:u64:chain stdPictureInfo:16:u64 sliceCount:24:u32 sliceOffsets:32:u32:list:sliceCount
VideoDecodeH264DpbSlotInfoKHR 24 #1000040006 next:8:u64:chain stdReferenceInfo:16:u64
VideoDecodeH265ProfileInfoKHR 24 #1000187003 next:8:u64:chain stdProfileIdc:16:i32
VideoDecodeH265CapabilitiesKHR 24 #1000187000 next:8:u64:chain maxLevelIdc:16:i32
VideoDecodeH265SessionParametersAddInfoKHR 64 #1000187002 next:8:u64:chain stdVPSCount:16:u32 stdVPSs:24:u64 stdSPSCount:32:u32 stdSPSs:40:u64 stdPPSCount:48:u32 stdPPSs:56:u64
VideoDecodeH265SessionParametersCreateInfoKHR 40 #1000187001 next:8:u64:chain maxStdVPSCount:16:u32 maxStdSPSCount:20:u32 maxStdPPSCount:24:u32 parametersAddInfo:32:VideoDecodeH265SessionParametersAddInfoKHR:pointer
VideoDecodeH265InlineSessionParametersInfoKHR 40 #1000586002 next:8:u64:chain stdVPS:16:u64 stdSPS:24:u64 stdPPS:32:u64
VideoDecodeH265PictureInfoKHR 40 #1000187004 next:8:u64:chain stdPictureInfo:16:u64 sliceSegmentCount:24:u32 sliceSegmentOffsets:32:u32:list:sliceSegmentCount
VideoDecodeH265DpbSlotInfoKHR 24 #1000187005 next:8:u64:chain stdReferenceInfo:16:u64
VideoDecodeAV1ProfileInfoKHR 24 #1000512003 next:8:u64:chain stdProfile:16:i32 filmGrainSupport:20:bool
VideoDecodeAV1CapabilitiesKHR 24 #1000512000 next:8:u64:chain maxLevel:16:i32
VideoDecodeAV1SessionParametersCreateInfoKHR 24 #1000512004 next:8:u64:chain stdSequenceHeader:16:u64
VideoDecodeAV1InlineSessionParametersInfoKHR 24 #1000586003 next:8:u64:chain stdSequenceHeader:16:u64
VideoDecodeAV1PictureInfoKHR 80 #1000512001 next:8:u64:chain stdPictureInfo:16:u64 referenceNameSlotIndices:24:i32:array::7 frameHeaderOffset:52:u32 tileCount:56:u32 tileOffsets:64:u32:list:tileCount tileSizes:72:u32:list:tileCount
VideoDecodeAV1DpbSlotInfoKHR 24 #1000512005 next:8:u64:chain stdReferenceInfo:16:u64
VideoSessionCreateInfoKHR 64 #1000023005 next:8:u64:chain queueFamilyIndex:16:u32 flags:20:u32 videoProfile:24:VideoProfileInfoKHR:pointer pictureFormat:32:i32 maxCodedExtent:36:Extent2D referencePictureFormat:44:i32 maxDpbSlots:48:u32 maxActiveReferencePictures:52:u32 stdHeaderVersion:56:ExtensionProperties:pointer
VideoSessionParametersCreateInfoKHR 40 #1000023006 next:8:u64:chain flags:16:u32 videoSessionParametersTemplate:24:u64 videoSession:32:u64
VideoSessionParametersUpdateInfoKHR 24 #1000023007 next:8:u64:chain updateSequenceCount:16:u32
VideoEncodeSessionParametersGetInfoKHR 24 #1000299009 next:8:u64:chain videoSessionParameters:16:u64
VideoEncodeSessionParametersFeedbackInfoKHR 24 #1000299010 next:8:u64:chain hasOverrides:16:bool
VideoBeginCodingInfoKHR 56 #1000023008 next:8:u64:chain flags:16:u32 videoSession:24:u64 videoSessionParameters:32:u64 referenceSlotCount:40:u32 referenceSlots:48:VideoReferenceSlotInfoKHR:list:referenceSlotCount
VideoEndCodingInfoKHR 24 #1000023009 next:8:u64:chain flags:16:u32
VideoCodingControlInfoKHR 24 #1000023010 next:8:u64:chain flags:16:u32
VideoEncodeUsageInfoKHR 32 #1000299004 next:8:u64:chain videoUsageHints:16:u32 videoContentHints:20:u32 tuningMode:24:i32
VideoEncodeInfoKHR 128 #1000299000 next:8:u64:chain flags:16:u32 dstBuffer:24:u64 dstBufferOffset:32:size dstBufferRange:40:size srcPictureResource:48:VideoPictureResourceInfoKHR setupReferenceSlot:96:VideoReferenceSlotInfoKHR:pointer referenceSlotCount:104:u32 referenceSlots:112:VideoReferenceSlotInfoKHR:list:referenceSlotCount precedingExternallyEncodedBytes:120:u32
VideoEncodeQuantizationMapInfoKHR 32 #1000553002 next:8:u64:chain quantizationMap:16:u64 quantizationMapExtent:24:Extent2D
VideoEncodeQuantizationMapSessionParametersCreateInfoKHR 24 #1000553005 next:8:u64:chain quantizationMapTexelSize:16:Extent2D
PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR 24 #1000553009 next:8:u64:chain videoEncodeQuantizationMap:16:bool
QueryPoolVideoEncodeFeedbackCreateInfoKHR 24 #1000299005 next:8:u64:chain encodeFeedbackFlags:16:u32
VideoEncodeQualityLevelInfoKHR 24 #1000299008 next:8:u64:chain qualityLevel:16:u32
PhysicalDeviceVideoEncodeQualityLevelInfoKHR 32 #1000299006 next:8:u64:chain videoProfile:16:VideoProfileInfoKHR:pointer qualityLevel:24:u32
VideoEncodeQualityLevelPropertiesKHR 24 #1000299007 next:8:u64:chain preferredRateControlMode:16:u32 preferredRateControlLayerCount:20:u32
VideoEncodeRateControlInfoKHR 48 #1000299001 next:8:u64:chain flags:16:u32 rateControlMode:20:u32 layerCount:24:u32 layers:32:VideoEncodeRateControlLayerInfoKHR:list:layerCount virtualBufferSizeInMs:40:u32 initialVirtualBufferSizeInMs:44:u32
VideoEncodeRateControlLayerInfoKHR 40 #1000299002 next:8:u64:chain averageBitrate:16:u64 maxBitrate:24:u64 frameRateNumerator:32:u32 frameRateDenominator:36:u32
VideoEncodeCapabilitiesKHR 56 #1000299003 next:8:u64:chain flags:16:u32 rateControlModes:20:u32 maxRateControlLayers:24:u32 maxBitrate:32:u64 maxQualityLevels:40:u32 encodeInputPictureGranularity:44:Extent2D supportedEncodeFeedbackFlags:52:u32
VideoEncodeH264CapabilitiesKHR 72 #1000038000 next:8:u64:chain flags:16:u32 maxLevelIdc:20:i32 maxSliceCount:24:u32 maxPPictureL0ReferenceCount:28:u32 maxBPictureL0ReferenceCount:32:u32 maxL1ReferenceCount:36:u32 maxTemporalLayerCount:40:u32 expectDyadicTemporalLayerPattern:44:bool minQp:48:i32 maxQp:52:i32 prefersGopRemainingFrames:56:bool requiresGopRemainingFrames:60:bool stdSyntaxFlags:64:u32
VideoEncodeH264QualityLevelPropertiesKHR 64 #1000038011 next:8:u64:chain preferredRateControlFlags:16:u32 preferredGopFrameCount:20:u32 preferredIdrPeriod:24:u32 preferredConsecutiveBFrameCount:28:u32 preferredTemporalLayerCount:32:u32 preferredConstantQp:36:VideoEncodeH264QpKHR preferredMaxL0ReferenceCount:48:u32 preferredMaxL1ReferenceCount:52:u32 preferredStdEntropyCodingModeFlag:56:bool
VideoEncodeH264SessionCreateInfoKHR 24 #1000038010 next:8:u64:chain useMaxLevelIdc:16:bool maxLevelIdc:20:i32
VideoEncodeH264SessionParametersAddInfoKHR 48 #1000038002 next:8:u64:chain stdSPSCount:16:u32 stdSPSs:24:u64 stdPPSCount:32:u32 stdPPSs:40:u64
VideoEncodeH264SessionParametersCreateInfoKHR 32 #1000038001 next:8:u64:chain maxStdSPSCount:16:u32 maxStdPPSCount:20:u32 parametersAddInfo:24:VideoEncodeH264SessionParametersAddInfoKHR:pointer
VideoEncodeH264SessionParametersGetInfoKHR 32 #1000038012 next:8:u64:chain writeStdSPS:16:bool writeStdPPS:20:bool stdSPSId:24:u32 stdPPSId:28:u32
VideoEncodeH264SessionParametersFeedbackInfoKHR 24 #1000038013 next:8:u64:chain hasStdSPSOverrides:16:bool hasStdPPSOverrides:20:bool
VideoEncodeH264DpbSlotInfoKHR 24 #1000038004 next:8:u64:chain stdReferenceInfo:16:u64
VideoEncodeH264PictureInfoKHR 48 #1000038003 next:8:u64:chain naluSliceEntryCount:16:u32 naluSliceEntries:24:VideoEncodeH264NaluSliceInfoKHR:list:naluSliceEntryCount stdPictureInfo:32:u64 generatePrefixNalu:40:bool
VideoEncodeH264ProfileInfoKHR 24 #1000038007 next:8:u64:chain stdProfileIdc:16:i32
VideoEncodeH264NaluSliceInfoKHR 32 #1000038005 next:8:u64:chain constantQp:16:i32 stdSliceHeader:24:u64
VideoEncodeH264RateControlInfoKHR 40 #1000038008 next:8:u64:chain flags:16:u32 gopFrameCount:20:u32 idrPeriod:24:u32 consecutiveBFrameCount:28:u32 temporalLayerCount:32:u32
VideoEncodeH264QpKHR 12 plain qpI:0:i32 qpP:4:i32 qpB:8:i32
VideoEncodeH264FrameSizeKHR 12 plain frameISize:0:u32 framePSize:4:u32 frameBSize:8:u32
VideoEncodeH264GopRemainingFrameInfoKHR 32 #1000038006 next:8:u64:chain useGopRemainingFrames:16:bool gopRemainingI:20:u32 gopRemainingP:24:u32 gopRemainingB:28:u32
VideoEncodeH264RateControlLayerInfoKHR 64 #1000038009 next:8:u64:chain useMinQp:16:bool minQp:20:VideoEncodeH264QpKHR useMaxQp:32:bool maxQp:36:VideoEncodeH264QpKHR useMaxFrameSize:48:bool maxFrameSize:52:VideoEncodeH264FrameSizeKHR
VideoEncodeH265CapabilitiesKHR 88 #1000039000 next:8:u64:chain flags:16:u32 maxLevelIdc:20:i32 maxSliceSegmentCount:24:u32 maxTiles:28:Extent2D ctbSizes:36:u32 transformBlockSizes:40:u32 maxPPictureL0ReferenceCount:44:u32 maxBPictureL0ReferenceCount:48:u32 maxL1ReferenceCount:52:u32 maxSubLayerCount:56:u32 expectDyadicTemporalSubLayerPattern:60:bool minQp:64:i32 maxQp:68:i32 prefersGopRemainingFrames:72:bool requiresGopRemainingFrames:76:bool stdSyntaxFlags:80:u32
VideoEncodeH265QualityLevelPropertiesKHR 56 #1000039012 next:8:u64:chain preferredRateControlFlags:16:u32 preferredGopFrameCount:20:u32 preferredIdrPeriod:24:u32 preferredConsecutiveBFrameCount:28:u32 preferredSubLayerCount:32:u32 preferredConstantQp:36:VideoEncodeH265QpKHR preferredMaxL0ReferenceCount:48:u32 preferredMaxL1ReferenceCount:52:u32
VideoEncodeH265SessionCreateInfoKHR 24 #1000039011 next:8:u64:chain useMaxLevelIdc:16:bool maxLevelIdc:20:i32
VideoEncodeH265SessionParametersAddInfoKHR 64 #1000039002 next:8:u64:chain stdVPSCount:16:u32 stdVPSs:24:u64 stdSPSCount:32:u32 stdSPSs:40:u64 stdPPSCount:48:u32 stdPPSs:56:u64
VideoEncodeH265SessionParametersCreateInfoKHR 40 #1000039001 next:8:u64:chain maxStdVPSCount:16:u32 maxStdSPSCount:20:u32 maxStdPPSCount:24:u32 parametersAddInfo:32:VideoEncodeH265SessionParametersAddInfoKHR:pointer
VideoEncodeH265SessionParametersGetInfoKHR 40 #1000039013 next:8:u64:chain writeStdVPS:16:bool writeStdSPS:20:bool writeStdPPS:24:bool stdVPSId:28:u32 stdSPSId:32:u32 stdPPSId:36:u32
VideoEncodeH265SessionParametersFeedbackInfoKHR 32 #1000039014 next:8:u64:chain hasStdVPSOverrides:16:bool hasStdSPSOverrides:20:bool hasStdPPSOverrides:24:bool
VideoEncodeH265PictureInfoKHR 40 #1000039003 next:8:u64:chain naluSliceSegmentEntryCount:16:u32 naluSliceSegmentEntries:24:VideoEncodeH265NaluSliceSegmentInfoKHR:list:naluSliceSegmentEntryCount stdPictureInfo:32:u64
VideoEncodeH265NaluSliceSegmentInfoKHR 32 #1000039005 next:8:u64:chain constantQp:16:i32 stdSliceSegmentHeader:24:u64
VideoEncodeH265RateControlInfoKHR 40 #1000039009 next:8:u64:chain flags:16:u32 gopFrameCount:20:u32 idrPeriod:24:u32 consecutiveBFrameCount:28:u32 subLayerCount:32:u32
VideoEncodeH265QpKHR 12 plain qpI:0:i32 qpP:4:i32 qpB:8:i32
VideoEncodeH265FrameSizeKHR 12 plain frameISize:0:u32 framePSize:4:u32 frameBSize:8:u32
VideoEncodeH265GopRemainingFrameInfoKHR 32 #1000039006 next:8:u64:chain useGopRemainingFrames:16:bool gopRemainingI:20:u32 gopRemainingP:24:u32 gopRemainingB:28:u32
VideoEncodeH265RateControlLayerInfoKHR 64 #1000039010 next:8:u64:chain useMinQp:16:bool minQp:20:VideoEncodeH265QpKHR useMaxQp:32:bool maxQp:36:VideoEncodeH265QpKHR useMaxFrameSize:48:bool maxFrameSize:52:VideoEncodeH265FrameSizeKHR
VideoEncodeH265ProfileInfoKHR 24 #1000039007 next:8:u64:chain stdProfileIdc:16:i32
VideoEncodeH265DpbSlotInfoKHR 24 #1000039004 next:8:u64:chain stdReferenceInfo:16:u64
VideoEncodeAV1CapabilitiesKHR 128 #1000513000 next:8:u64:chain flags:16:u32 maxLevel:20:i32 codedPictureAlignment:24:Extent2D maxTiles:32:Extent2D minTileSize:40:Extent2D maxTileSize:48:Extent2D superblockSizes:56:u32 maxSingleReferenceCount:60:u32 singleReferenceNameMask:64:u32 maxUnidirectionalCompoundReferenceCount:68:u32 maxUnidirectionalCompoundGroup1ReferenceCount:72:u32 unidirectionalCompoundReferenceNameMask:76:u32 maxBidirectionalCompoundReferenceCount:80:u32 maxBidirectionalCompoundGroup1ReferenceCount:84:u32 maxBidirectionalCompoundGroup2ReferenceCount:88:u32 bidirectionalCompoundReferenceNameMask:92:u32 maxTemporalLayerCount:96:u32 maxSpatialLayerCount:100:u32 maxOperatingPoints:104:u32 minQIndex:108:u32 maxQIndex:112:u32 prefersGopRemainingFrames:116:bool requiresGopRemainingFrames:120:bool stdSyntaxFlags:124:u32
VideoEncodeAV1QualityLevelPropertiesKHR 88 #1000513008 next:8:u64:chain preferredRateControlFlags:16:u32 preferredGopFrameCount:20:u32 preferredKeyFramePeriod:24:u32 preferredConsecutiveBipredictiveFrameCount:28:u32 preferredTemporalLayerCount:32:u32 preferredConstantQIndex:36:VideoEncodeAV1QIndexKHR preferredMaxSingleReferenceCount:48:u32 preferredSingleReferenceNameMask:52:u32 preferredMaxUnidirectionalCompoundReferenceCount:56:u32 preferredMaxUnidirectionalCompoundGroup1ReferenceCount:60:u32 preferredUnidirectionalCompoundReferenceNameMask:64:u32 preferredMaxBidirectionalCompoundReferenceCount:68:u32 preferredMaxBidirectionalCompoundGroup1ReferenceCount:72:u32 preferredMaxBidirectionalCompoundGroup2ReferenceCount:76:u32 preferredBidirectionalCompoundReferenceNameMask:80:u32
PhysicalDeviceVideoEncodeAV1FeaturesKHR 24 #1000513004 next:8:u64:chain videoEncodeAV1:16:bool
VideoEncodeAV1SessionCreateInfoKHR 24 #1000513009 next:8:u64:chain useMaxLevel:16:bool maxLevel:20:i32
VideoEncodeAV1SessionParametersCreateInfoKHR 48 #1000513001 next:8:u64:chain stdSequenceHeader:16:u64 stdDecoderModelInfo:24:u64 stdOperatingPointCount:32:u32 stdOperatingPoints:40:u64
VideoEncodeAV1DpbSlotInfoKHR 24 #1000513003 next:8:u64:chain stdReferenceInfo:16:u64
VideoEncodeAV1PictureInfoKHR 80 #1000513002 next:8:u64:chain predictionMode:16:i32 rateControlGroup:20:i32 constantQIndex:24:u32 stdPictureInfo:32:u64 referenceNameSlotIndices:40:i32:array::7 primaryReferenceCdfOnly:68:bool generateObuExtensionHeader:72:bool
VideoEncodeAV1ProfileInfoKHR 24 #1000513005 next:8:u64:chain stdProfile:16:i32
VideoEncodeAV1RateControlInfoKHR 40 #1000513006 next:8:u64:chain flags:16:u32 gopFrameCount:20:u32 keyFramePeriod:24:u32 consecutiveBipredictiveFrameCount:28:u32 temporalLayerCount:32:u32
VideoEncodeAV1QIndexKHR 12 plain intraQIndex:0:u32 predictiveQIndex:4:u32 bipredictiveQIndex:8:u32
VideoEncodeAV1FrameSizeKHR 12 plain intraFrameSize:0:u32 predictiveFrameSize:4:u32 bipredictiveFrameSize:8:u32
VideoEncodeAV1GopRemainingFrameInfoKHR 32 #1000513010 next:8:u64:chain useGopRemainingFrames:16:bool gopRemainingIntra:20:u32 gopRemainingPredictive:24:u32 gopRemainingBipredictive:28:u32
VideoEncodeAV1RateControlLayerInfoKHR 64 #1000513007 next:8:u64:chain useMinQIndex:16:bool minQIndex:20:VideoEncodeAV1QIndexKHR useMaxQIndex:32:bool maxQIndex:36:VideoEncodeAV1QIndexKHR useMaxFrameSize:48:bool maxFrameSize:52:VideoEncodeAV1FrameSizeKHR
PhysicalDeviceInheritedViewportScissorFeaturesNV 24 #1000278000 next:8:u64:chain inheritedViewportScissor2D:16:bool
CommandBufferInheritanceViewportScissorInfoNV 32 #1000278001 next:8:u64:chain viewportScissor2D:16:bool viewportDepthCount:20:u32 viewportDepths:24:Viewport:pointer
PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT 24 #1000330000 next:8:u64:chain ycbcr2plane444Formats:16:bool
PhysicalDeviceProvokingVertexFeaturesEXT 24 #1000254000 next:8:u64:chain provokingVertexLast:16:bool transformFeedbackPreservesProvokingVertex:20:bool
PhysicalDeviceProvokingVertexPropertiesEXT 24 #1000254002 next:8:u64:chain provokingVertexModePerPipeline:16:bool transformFeedbackPreservesTriangleFanProvokingVertex:20:bool
PipelineRasterizationProvokingVertexStateCreateInfoEXT 24 #1000254001 next:8:u64:chain provokingVertexMode:16:i32
CuModuleCreateInfoNVX 32 #1000029000 next:8:u64:chain dataSize:16:size data:24:u8:bytes:dataSize
CuModuleTexturingModeCreateInfoNVX 24 #1000029004 next:8:u64:chain use64bitTexturing:16:bool
CuFunctionCreateInfoNVX 32 #1000029001 next:8:u64:chain module:16:u64 name:24:string
CuLaunchInfoNVX 88 #1000029002 next:8:u64:chain function:16:u64 gridDimX:24:u32 gridDimY:28:u32 gridDimZ:32:u32 blockDimX:36:u32 blockDimY:40:u32 blockDimZ:44:u32 sharedMemBytes:48:u32 paramCount:56:size params:64:u64 extraCount:72:size extras:80:u64
PhysicalDeviceDescriptorBufferFeaturesEXT 32 #1000316002 next:8:u64:chain descriptorBuffer:16:bool descriptorBufferCaptureReplay:20:bool descriptorBufferImageLayoutIgnored:24:bool descriptorBufferPushDescriptors:28:bool
PhysicalDeviceDescriptorBufferPropertiesEXT 256 #1000316000 next:8:u64:chain combinedImageSamplerDescriptorSingleArray:16:bool bufferlessPushDescriptors:20:bool allowSamplerImageViewPostSubmitCreation:24:bool descriptorBufferOffsetAlignment:32:size maxDescriptorBufferBindings:40:u32 maxResourceDescriptorBufferBindings:44:u32 maxSamplerDescriptorBufferBindings:48:u32 maxEmbeddedImmutableSamplerBindings:52:u32 maxEmbeddedImmutableSamplers:56:u32 bufferCaptureReplayDescriptorDataSize:64:size imageCaptureReplayDescriptorDataSize:72:size imageViewCaptureReplayDescriptorDataSize:80:size samplerCaptureReplayDescriptorDataSize:88:size accelerationStructureCaptureReplayDescriptorDataSize:96:size samplerDescriptorSize:104:size combinedImageSamplerDescriptorSize:112:size sampledImageDescriptorSize:120:size storageImageDescriptorSize:128:size uniformTexelBufferDescriptorSize:136:size robustUniformTexelBufferDescriptorSize:144:size storageTexelBufferDescriptorSize:152:size robustStorageTexelBufferDescriptorSize:160:size uniformBufferDescriptorSize:168:size robustUniformBufferDescriptorSize:176:size storageBufferDescriptorSize:184:size robustStorageBufferDescriptorSize:192:size inputAttachmentDescriptorSize:200:size accelerationStructureDescriptorSize:208:size maxSamplerDescriptorBufferRange:216:size maxResourceDescriptorBufferRange:224:size samplerDescriptorBufferAddressSpaceSize:232:size resourceDescriptorBufferAddressSpaceSize:240:size descriptorBufferAddressSpaceSize:248:size
PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT 24 #1000316001 next:8:u64:chain combinedImageSamplerDensityMapDescriptorSize:16:size
DescriptorAddressInfoEXT 40 #1000316003 next:8:u64:chain address:16:u64 range:24:size format:32:i32
DescriptorBufferBindingInfoEXT 32 #1000316011 next:8:u64:chain address:16:u64 usage:24:u32
DescriptorBufferBindingPushDescriptorBufferHandleEXT 24 #1000316012 next:8:u64:chain buffer:16:u64
DescriptorDataEXT 8 union sampler:0:u64:pointer combinedImageSampler:0:DescriptorImageInfo:pointer inputAttachmentImage:0:DescriptorImageInfo:pointer sampledImage:0:DescriptorImageInfo:pointer storageImage:0:DescriptorImageInfo:pointer uniformTexelBuffer:0:DescriptorAddressInfoEXT:pointer storageTexelBuffer:0:DescriptorAddressInfoEXT:pointer uniformBuffer:0:DescriptorAddressInfoEXT:pointer storageBuffer:0:DescriptorAddressInfoEXT:pointer accelerationStructure:0:u64
DescriptorGetInfoEXT 32 #1000316004 next:8:u64:chain type:16:i32 data:24:DescriptorDataEXT
BufferCaptureDescriptorDataInfoEXT 24 #1000316005 next:8:u64:chain buffer:16:u64
ImageCaptureDescriptorDataInfoEXT 24 #1000316006 next:8:u64:chain image:16:u64
ImageViewCaptureDescriptorDataInfoEXT 24 #1000316007 next:8:u64:chain imageView:16:u64
SamplerCaptureDescriptorDataInfoEXT 24 #1000316008 next:8:u64:chain sampler:16:u64
AccelerationStructureCaptureDescriptorDataInfoEXT 32 #1000316009 next:8:u64:chain accelerationStructure:16:u64 accelerationStructureNV:24:u64
OpaqueCaptureDescriptorDataCreateInfoEXT 24 #1000316010 next:8:u64:chain opaqueCaptureDescriptorData:16:u64
PhysicalDeviceShaderIntegerDotProductFeatures 24 #1000280000 next:8:u64:chain shaderIntegerDotProduct:16:bool
PhysicalDeviceShaderIntegerDotProductProperties 136 #1000280001 next:8:u64:chain integerDotProduct8BitUnsignedAccelerated:16:bool integerDotProduct8BitSignedAccelerated:20:bool integerDotProduct8BitMixedSignednessAccelerated:24:bool integerDotProduct4x8BitPackedUnsignedAccelerated:28:bool integerDotProduct4x8BitPackedSignedAccelerated:32:bool integerDotProduct4x8BitPackedMixedSignednessAccelerated:36:bool integerDotProduct16BitUnsignedAccelerated:40:bool integerDotProduct16BitSignedAccelerated:44:bool integerDotProduct16BitMixedSignednessAccelerated:48:bool integerDotProduct32BitUnsignedAccelerated:52:bool integerDotProduct32BitSignedAccelerated:56:bool integerDotProduct32BitMixedSignednessAccelerated:60:bool integerDotProduct64BitUnsignedAccelerated:64:bool integerDotProduct64BitSignedAccelerated:68:bool integerDotProduct64BitMixedSignednessAccelerated:72:bool integerDotProductAccumulatingSaturating8BitUnsignedAccelerated:76:bool integerDotProductAccumulatingSaturating8BitSignedAccelerated:80:bool integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated:84:bool integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated:88:bool integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated:92:bool integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated:96:bool integerDotProductAccumulatingSaturating16BitUnsignedAccelerated:100:bool integerDotProductAccumulatingSaturating16BitSignedAccelerated:104:bool integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated:108:bool integerDotProductAccumulatingSaturating32BitUnsignedAccelerated:112:bool integerDotProductAccumulatingSaturating32BitSignedAccelerated:116:bool integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated:120:bool integerDotProductAccumulatingSaturating64BitUnsignedAccelerated:124:bool integerDotProductAccumulatingSaturating64BitSignedAccelerated:128:bool integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated:132:bool
PhysicalDeviceDrmPropertiesEXT 56 #1000353000 next:8:u64:chain hasPrimary:16:bool hasRender:20:bool primaryMajor:24:i64 primaryMinor:32:i64 renderMajor:40:i64 renderMinor:48:i64
PhysicalDeviceFragmentShaderBarycentricFeaturesKHR 24 #1000203000 next:8:u64:chain fragmentShaderBarycentric:16:bool
PhysicalDeviceFragmentShaderBarycentricPropertiesKHR 24 #1000322000 next:8:u64:chain triStripVertexOrderIndependentOfProvokingVertex:16:bool
PhysicalDeviceRayTracingMotionBlurFeaturesNV 24 #1000327001 next:8:u64:chain rayTracingMotionBlur:16:bool rayTracingMotionBlurPipelineTraceRaysIndirect:20:bool
PhysicalDeviceRayTracingValidationFeaturesNV 24 #1000568000 next:8:u64:chain rayTracingValidation:16:bool
PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV 24 #1000429008 next:8:u64:chain spheres:16:bool linearSweptSpheres:20:bool
AccelerationStructureGeometryMotionTrianglesDataNV 24 #1000327000 next:8:u64:chain vertexData:16:DeviceOrHostAddressConstKHR
AccelerationStructureMotionInfoNV 24 #1000327002 next:8:u64:chain maxInstances:16:u32 flags:20:u32
SRTDataNV 64 plain sx:0:f32 a:4:f32 b:8:f32 pvx:12:f32 sy:16:f32 c:20:f32 pvy:24:f32 sz:28:f32 pvz:32:f32 qx:36:f32 qy:40:f32 qz:44:f32 qw:48:f32 tx:52:f32 ty:56:f32 tz:60:f32
AccelerationStructureSRTMotionInstanceNV 144 plain transformT0:0:SRTDataNV transformT1:64:SRTDataNV instanceCustomIndex:128:u32:bits::24:0 mask:128:u32:bits::8:24 instanceShaderBindingTableRecordOffset:132:u32:bits::24:0 flags:132:u32:bits::8:24 accelerationStructureReference:136:u64
AccelerationStructureMatrixMotionInstanceNV 112 plain transformT0:0:TransformMatrixKHR transformT1:48:TransformMatrixKHR instanceCustomIndex:96:u32:bits::24:0 mask:96:u32:bits::8:24 instanceShaderBindingTableRecordOffset:100:u32:bits::24:0 flags:100:u32:bits::8:24 accelerationStructureReference:104:u64
AccelerationStructureMotionInstanceDataNV 144 union staticInstance:0:AccelerationStructureInstanceKHR matrixMotionInstance:0:AccelerationStructureMatrixMotionInstanceNV srtMotionInstance:0:AccelerationStructureSRTMotionInstanceNV
AccelerationStructureMotionInstanceNV 152 plain type:0:i32 flags:4:u32 data:8:AccelerationStructureMotionInstanceDataNV
MemoryGetRemoteAddressInfoNV 32 #1000371000 next:8:u64:chain memory:16:u64 handleType:24:u32
ImportMemoryBufferCollectionFUCHSIA 32 #1000366001 next:8:u64:chain collection:16:u64 index:24:u32
BufferCollectionImageCreateInfoFUCHSIA 32 #1000366002 next:8:u64:chain collection:16:u64 index:24:u32
BufferCollectionBufferCreateInfoFUCHSIA 32 #1000366005 next:8:u64:chain collection:16:u64 index:24:u32
BufferCollectionCreateInfoFUCHSIA 24 #1000366000 next:8:u64:chain collectionToken:16:u32
BufferCollectionPropertiesFUCHSIA 104 #1000366003 next:8:u64:chain memoryTypeBits:16:u32 bufferCount:20:u32 createInfoIndex:24:u32 sysmemPixelFormat:32:u64 formatFeatures:40:u32 sysmemColorSpaceIndex:48:SysmemColorSpaceFUCHSIA samplerYcbcrConversionComponents:72:ComponentMapping suggestedYcbcrModel:88:i32 suggestedYcbcrRange:92:i32 suggestedXChromaOffset:96:i32 suggestedYChromaOffset:100:i32
BufferConstraintsInfoFUCHSIA 120 #1000366004 next:8:u64:chain createInfo:16:BufferCreateInfo requiredFormatFeatures:72:u32 bufferCollectionConstraints:80:BufferCollectionConstraintsInfoFUCHSIA
SysmemColorSpaceFUCHSIA 24 #1000366008 next:8:u64:chain colorSpace:16:u32
ImageFormatConstraintsInfoFUCHSIA 136 #1000366007 next:8:u64:chain imageCreateInfo:16:ImageCreateInfo requiredFormatFeatures:104:u32 flags:108:u32 sysmemPixelFormat:112:u64 colorSpaceCount:120:u32 colorSpaces:128:SysmemColorSpaceFUCHSIA:list:colorSpaceCount
ImageConstraintsInfoFUCHSIA 80 #1000366006 next:8:u64:chain formatConstraintsCount:16:u32 formatConstraints:24:ImageFormatConstraintsInfoFUCHSIA:list:formatConstraintsCount bufferCollectionConstraints:32:BufferCollectionConstraintsInfoFUCHSIA flags:72:u32
BufferCollectionConstraintsInfoFUCHSIA 40 #1000366009 next:8:u64:chain minBufferCount:16:u32 maxBufferCount:20:u32 minBufferCountForCamping:24:u32 minBufferCountForDedicatedSlack:28:u32 minBufferCountForSharedSlack:32:u32
CudaModuleCreateInfoNV 32 #1000307000 next:8:u64:chain dataSize:16:size data:24:u8:bytes:dataSize
CudaFunctionCreateInfoNV 32 #1000307001 next:8:u64:chain module:16:u64 name:24:string
CudaLaunchInfoNV 88 #1000307002 next:8:u64:chain function:16:u64 gridDimX:24:u32 gridDimY:28:u32 gridDimZ:32:u32 blockDimX:36:u32 blockDimY:40:u32 blockDimZ:44:u32 sharedMemBytes:48:u32 paramCount:56:size params:64:u64 extraCount:72:size extras:80:u64
PhysicalDeviceRGBA10X6FormatsFeaturesEXT 24 #1000344000 next:8:u64:chain formatRgba10x6WithoutYCbCrSampler:16:bool
FormatProperties3 40 #1000360000 next:8:u64:chain linearTilingFeatures:16:u64 optimalTilingFeatures:24:u64 bufferFeatures:32:u64
DrmFormatModifierPropertiesList2EXT 32 #1000158006 next:8:u64:chain drmFormatModifierCount:16:u32 drmFormatModifierProperties:24:DrmFormatModifierProperties2EXT:list:drmFormatModifierCount
DrmFormatModifierProperties2EXT 24 plain drmFormatModifier:0:u64 drmFormatModifierPlaneCount:8:u32 drmFormatModifierTilingFeatures:16:u64
AndroidHardwareBufferFormatProperties2ANDROID 72 #1000129006 next:8:u64:chain format:16:i32 externalFormat:24:u64 formatFeatures:32:u64 samplerYcbcrConversionComponents:40:ComponentMapping suggestedYcbcrModel:56:i32 suggestedYcbcrRange:60:i32 suggestedXChromaOffset:64:i32 suggestedYChromaOffset:68:i32
PipelineRenderingCreateInfo 40 #1000044002 next:8:u64:chain viewMask:16:u32 colorAttachmentCount:20:u32 colorAttachmentFormats:24:i32:list:colorAttachmentCount depthAttachmentFormat:32:i32 stencilAttachmentFormat:36:i32
RenderingInfo 72 #1000044000 next:8:u64:chain flags:16:u32 renderArea:20:Rect2D layerCount:36:u32 viewMask:40:u32 colorAttachmentCount:44:u32 colorAttachments:48:RenderingAttachmentInfo:list:colorAttachmentCount depthAttachment:56:RenderingAttachmentInfo:pointer stencilAttachment:64:RenderingAttachmentInfo:pointer
RenderingAttachmentInfo 72 #1000044001 next:8:u64:chain imageView:16:u64 imageLayout:24:i32 resolveMode:28:u32 resolveImageView:32:u64 resolveImageLayout:40:i32 loadOp:44:i32 storeOp:48:i32 clearValue:52:ClearValue
RenderingFragmentShadingRateAttachmentInfoKHR 40 #1000044006 next:8:u64:chain imageView:16:u64 imageLayout:24:i32 shadingRateAttachmentTexelSize:28:Extent2D
RenderingFragmentDensityMapAttachmentInfoEXT 32 #1000044007 next:8:u64:chain imageView:16:u64 imageLayout:24:i32
PhysicalDeviceDynamicRenderingFeatures 24 #1000044003 next:8:u64:chain dynamicRendering:16:bool
CommandBufferInheritanceRenderingInfo 56 #1000044004 next:8:u64:chain flags:16:u32 viewMask:20:u32 colorAttachmentCount:24:u32 colorAttachmentFormats:32:i32:list:colorAttachmentCount depthAttachmentFormat:40:i32 stencilAttachmentFormat:44:i32 rasterizationSamples:48:u32
AttachmentSampleCountInfoAMD 40 #1000044008 next:8:u64:chain colorAttachmentCount:16:u32 colorAttachmentSamples:24:u32:list:colorAttachmentCount depthStencilAttachmentSamples:32:u32
MultiviewPerViewAttributesInfoNVX 24 #1000044009 next:8:u64:chain perViewAttributes:16:bool perViewAttributesPositionXOnly:20:bool
PhysicalDeviceImageViewMinLodFeaturesEXT 24 #1000391000 next:8:u64:chain minLod:16:bool
ImageViewMinLodCreateInfoEXT 24 #1000391001 next:8:u64:chain minLod:16:f32
PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT 32 #1000342000 next:8:u64:chain rasterizationOrderColorAttachmentAccess:16:bool rasterizationOrderDepthAttachmentAccess:20:bool rasterizationOrderStencilAttachmentAccess:24:bool
PhysicalDeviceLinearColorAttachmentFeaturesNV 24 #1000430000 next:8:u64:chain linearColorAttachment:16:bool
PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT 24 #1000320000 next:8:u64:chain graphicsPipelineLibrary:16:bool
PhysicalDevicePipelineBinaryFeaturesKHR 24 #1000483000 next:8:u64:chain pipelineBinaries:16:bool
DevicePipelineBinaryInternalCacheControlKHR 24 #1000483008 next:8:u64:chain disableInternalCache:16:bool
PhysicalDevicePipelineBinaryPropertiesKHR 40 #1000483004 next:8:u64:chain pipelineBinaryInternalCache:16:bool pipelineBinaryInternalCacheControl:20:bool pipelineBinaryPrefersInternalCache:24:bool pipelineBinaryPrecompiledInternalCache:28:bool pipelineBinaryCompressedData:32:bool
PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT 24 #1000320001 next:8:u64:chain graphicsPipelineLibraryFastLinking:16:bool graphicsPipelineLibraryIndependentInterpolationDecoration:20:bool
GraphicsPipelineLibraryCreateInfoEXT 24 #1000320002 next:8:u64:chain flags:16:u32
PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE 24 #1000420000 next:8:u64:chain descriptorSetHostMapping:16:bool
DescriptorSetBindingReferenceVALVE 32 #1000420001 next:8:u64:chain descriptorSetLayout:16:u64 binding:24:u32
DescriptorSetLayoutHostMappingInfoVALVE 32 #1000420002 next:8:u64:chain descriptorOffset:16:size descriptorSize:24:u32
PhysicalDeviceNestedCommandBufferFeaturesEXT 32 #1000451000 next:8:u64:chain nestedCommandBuffer:16:bool nestedCommandBufferRendering:20:bool nestedCommandBufferSimultaneousUse:24:bool
PhysicalDeviceNestedCommandBufferPropertiesEXT 24 #1000451001 next:8:u64:chain maxCommandBufferNestingLevel:16:u32
PhysicalDeviceShaderModuleIdentifierFeaturesEXT 24 #1000462000 next:8:u64:chain shaderModuleIdentifier:16:bool
PhysicalDeviceShaderModuleIdentifierPropertiesEXT 32 #1000462001 next:8:u64:chain shaderModuleIdentifierAlgorithmUUID:16:u8:array::16
PipelineShaderStageModuleIdentifierCreateInfoEXT 32 #1000462002 next:8:u64:chain identifierSize:16:u32 identifier:24:u8:list:identifierSize
ShaderModuleIdentifierEXT 56 #1000462003 next:8:u64:chain identifierSize:16:u32 identifier:20:u8:array:identifierSize:32
ImageCompressionControlEXT 32 #1000338001 next:8:u64:chain flags:16:u32 compressionControlPlaneCount:20:u32 fixedRateFlags:24:u32:list:compressionControlPlaneCount
PhysicalDeviceImageCompressionControlFeaturesEXT 24 #1000338000 next:8:u64:chain imageCompressionControl:16:bool
ImageCompressionPropertiesEXT 24 #1000338004 next:8:u64:chain imageCompressionFlags:16:u32 imageCompressionFixedRateFlags:20:u32
PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT 24 #1000437000 next:8:u64:chain imageCompressionControlSwapchain:16:bool
ImageSubresource2 32 #1000338003 next:8:u64:chain imageSubresource:16:ImageSubresource
SubresourceLayout2 56 #1000338002 next:8:u64:chain subresourceLayout:16:SubresourceLayout
RenderPassCreationControlEXT 24 #1000458001 next:8:u64:chain disallowMerging:16:bool
RenderPassCreationFeedbackInfoEXT 4 plain postMergeSubpassCount:0:u32
RenderPassCreationFeedbackCreateInfoEXT 24 #1000458002 next:8:u64:chain renderPassFeedback:16:RenderPassCreationFeedbackInfoEXT:pointer
RenderPassSubpassFeedbackInfoEXT 264 plain subpassMergeStatus:0:i32 description:4:u8:text::256 postMergeIndex:260:u32
RenderPassSubpassFeedbackCreateInfoEXT 24 #1000458003 next:8:u64:chain subpassFeedback:16:RenderPassSubpassFeedbackInfoEXT:pointer
PhysicalDeviceSubpassMergeFeedbackFeaturesEXT 24 #1000458000 next:8:u64:chain subpassMergeFeedback:16:bool
MicromapBuildInfoEXT 96 #1000396000 next:8:u64:chain type:16:i32 flags:20:u32 mode:24:i32 dstMicromap:32:u64 usageCountsCount:40:u32 usageCounts:48:MicromapUsageEXT:list:usageCountsCount ppUsageCounts:56:MicromapUsageEXT:pointers:usageCountsCount data:64:DeviceOrHostAddressConstKHR scratchData:72:DeviceOrHostAddressKHR triangleArray:80:DeviceOrHostAddressConstKHR triangleArrayStride:88:size
MicromapCreateInfoEXT 64 #1000396007 next:8:u64:chain createFlags:16:u32 buffer:24:u64 offset:32:size size:40:size type:48:i32 deviceAddress:56:u64
MicromapVersionInfoEXT 24 #1000396001 next:8:u64:chain versionData:16:u8:list
CopyMicromapInfoEXT 40 #1000396002 next:8:u64:chain src:16:u64 dst:24:u64 mode:32:i32
CopyMicromapToMemoryInfoEXT 40 #1000396003 next:8:u64:chain src:16:u64 dst:24:DeviceOrHostAddressKHR mode:32:i32
CopyMemoryToMicromapInfoEXT 40 #1000396004 next:8:u64:chain src:16:DeviceOrHostAddressConstKHR dst:24:u64 mode:32:i32
MicromapBuildSizesInfoEXT 40 #1000396008 next:8:u64:chain micromapSize:16:size buildScratchSize:24:size discardable:32:bool
MicromapUsageEXT 12 plain count:0:u32 subdivisionLevel:4:u32 format:8:u32
MicromapTriangleEXT 8 plain dataOffset:0:u32 subdivisionLevel:4:u16 format:6:u16
PhysicalDeviceOpacityMicromapFeaturesEXT 32 #1000396005 next:8:u64:chain micromap:16:bool micromapCaptureReplay:20:bool micromapHostCommands:24:bool
PhysicalDeviceOpacityMicromapPropertiesEXT 24 #1000396006 next:8:u64:chain maxOpacity2StateSubdivisionLevel:16:u32 maxOpacity4StateSubdivisionLevel:20:u32
AccelerationStructureTrianglesOpacityMicromapEXT 72 #1000396009 next:8:u64:chain indexType:16:i32 indexBuffer:24:DeviceOrHostAddressConstKHR indexStride:32:size baseTriangle:40:u32 usageCountsCount:44:u32 usageCounts:48:MicromapUsageEXT:list:usageCountsCount ppUsageCounts:56:MicromapUsageEXT:pointers:usageCountsCount micromap:64:u64
PhysicalDeviceDisplacementMicromapFeaturesNV 24 #1000397000 next:8:u64:chain displacementMicromap:16:bool
PhysicalDeviceDisplacementMicromapPropertiesNV 24 #1000397001 next:8:u64:chain maxDisplacementMicromapSubdivisionLevel:16:u32
AccelerationStructureTrianglesDisplacementMicromapNV 128 #1000397002 next:8:u64:chain displacementBiasAndScaleFormat:16:i32 displacementVectorFormat:20:i32 displacementBiasAndScaleBuffer:24:DeviceOrHostAddressConstKHR displacementBiasAndScaleStride:32:size displacementVectorBuffer:40:DeviceOrHostAddressConstKHR displacementVectorStride:48:size displacedMicromapPrimitiveFlags:56:DeviceOrHostAddressConstKHR displacedMicromapPrimitiveFlagsStride:64:size indexType:72:i32 indexBuffer:80:DeviceOrHostAddressConstKHR indexStride:88:size baseTriangle:96:u32 usageCountsCount:100:u32 usageCounts:104:MicromapUsageEXT:list:usageCountsCount ppUsageCounts:112:MicromapUsageEXT:pointers:usageCountsCount micromap:120:u64
PipelinePropertiesIdentifierEXT 32 #1000372000 next:8:u64:chain pipelineIdentifier:16:u8:array::16
PhysicalDevicePipelinePropertiesFeaturesEXT 24 #1000372001 next:8:u64:chain pipelinePropertiesIdentifier:16:bool
PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD 24 #1000321000 next:8:u64:chain shaderEarlyAndLateFragmentTests:16:bool
ExternalMemoryAcquireUnmodifiedEXT 24 #1000453000 next:8:u64:chain acquireUnmodifiedMemory:16:bool
ExportMetalObjectCreateInfoEXT 24 #1000311000 next:8:u64:chain exportObjectType:16:u32
ExportMetalObjectsInfoEXT 16 #1000311001 next:8:u64:chain
ExportMetalDeviceInfoEXT 24 #1000311002 next:8:u64:chain mtlDevice:16:u64
ExportMetalCommandQueueInfoEXT 32 #1000311003 next:8:u64:chain queue:16:u64 mtlCommandQueue:24:u64
ExportMetalBufferInfoEXT 32 #1000311004 next:8:u64:chain memory:16:u64 mtlBuffer:24:u64
ImportMetalBufferInfoEXT 24 #1000311005 next:8:u64:chain mtlBuffer:16:u64
ExportMetalTextureInfoEXT 56 #1000311006 next:8:u64:chain image:16:u64 imageView:24:u64 bufferView:32:u64 plane:40:u32 mtlTexture:48:u64
ImportMetalTextureInfoEXT 32 #1000311007 next:8:u64:chain plane:16:u32 mtlTexture:24:u64
ExportMetalIOSurfaceInfoEXT 32 #1000311008 next:8:u64:chain image:16:u64 ioSurface:24:u64
ImportMetalIOSurfaceInfoEXT 24 #1000311009 next:8:u64:chain ioSurface:16:u64
ExportMetalSharedEventInfoEXT 40 #1000311010 next:8:u64:chain semaphore:16:u64 event:24:u64 mtlSharedEvent:32:u64
ImportMetalSharedEventInfoEXT 24 #1000311011 next:8:u64:chain mtlSharedEvent:16:u64
PhysicalDeviceNonSeamlessCubeMapFeaturesEXT 24 #1000422000 next:8:u64:chain nonSeamlessCubeMap:16:bool
PhysicalDevicePipelineRobustnessFeatures 24 #1000068001 next:8:u64:chain pipelineRobustness:16:bool
PipelineRobustnessCreateInfo 32 #1000068000 next:8:u64:chain storageBuffers:16:i32 uniformBuffers:20:i32 vertexInputs:24:i32 images:28:i32
PhysicalDevicePipelineRobustnessProperties 32 #1000068002 next:8:u64:chain defaultRobustnessStorageBuffers:16:i32 defaultRobustnessUniformBuffers:20:i32 defaultRobustnessVertexInputs:24:i32 defaultRobustnessImages:28:i32
ImageViewSampleWeightCreateInfoQCOM 40 #1000440002 next:8:u64:chain filterCenter:16:Offset2D filterSize:24:Extent2D numPhases:32:u32
PhysicalDeviceImageProcessingFeaturesQCOM 32 #1000440000 next:8:u64:chain textureSampleWeighted:16:bool textureBoxFilter:20:bool textureBlockMatch:24:bool
PhysicalDeviceImageProcessingPropertiesQCOM 48 #1000440001 next:8:u64:chain maxWeightFilterPhases:16:u32 maxWeightFilterDimension:20:Extent2D maxBlockMatchRegion:28:Extent2D maxBoxFilterBlockSize:36:Extent2D
PhysicalDeviceTilePropertiesFeaturesQCOM 24 #1000484000 next:8:u64:chain tileProperties:16:bool
TilePropertiesQCOM 48 #1000484001 next:8:u64:chain tileSize:16:Extent3D apronSize:28:Extent2D origin:36:Offset2D
PhysicalDeviceAmigoProfilingFeaturesSEC 24 #1000485000 next:8:u64:chain amigoProfiling:16:bool
AmigoProfilingSubmitInfoSEC 32 #1000485001 next:8:u64:chain firstDrawTimestamp:16:u64 swapBufferTimestamp:24:u64
PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT 24 #1000339000 next:8:u64:chain attachmentFeedbackLoopLayout:16:bool
PhysicalDeviceAddressBindingReportFeaturesEXT 24 #1000354000 next:8:u64:chain reportAddressBinding:16:bool
DeviceAddressBindingCallbackDataEXT 48 #1000354001 next:8:u64:chain flags:16:u32 baseAddress:24:u64 size:32:size bindingType:40:i32
PhysicalDeviceOpticalFlowFeaturesNV 24 #1000464000 next:8:u64:chain opticalFlow:16:bool
PhysicalDeviceOpticalFlowPropertiesNV 64 #1000464001 next:8:u64:chain supportedOutputGridSizes:16:u32 supportedHintGridSizes:20:u32 hintSupported:24:bool costSupported:28:bool bidirectionalFlowSupported:32:bool globalFlowSupported:36:bool minWidth:40:u32 minHeight:44:u32 maxWidth:48:u32 maxHeight:52:u32 maxNumRegionsOfInterest:56:u32
OpticalFlowImageFormatInfoNV 24 #1000464002 next:8:u64:chain usage:16:u32
OpticalFlowImageFormatPropertiesNV 24 #1000464003 next:8:u64:chain format:16:i32
OpticalFlowSessionCreateInfoNV 56 #1000464004 next:8:u64:chain width:16:u32 height:20:u32 imageFormat:24:i32 flowVectorFormat:28:i32 costFormat:32:i32 outputGridSize:36:u32 hintGridSize:40:u32 performanceLevel:44:i32 flags:48:u32
OpticalFlowSessionCreatePrivateDataInfoNV 32 #1000464010 next:8:u64:chain id:16:u32 size:20:u32 privateData:24:u64
OpticalFlowExecuteInfoNV 32 #1000464005 next:8:u64:chain flags:16:u32 regionCount:20:u32 regions:24:Rect2D:list:regionCount
PhysicalDeviceFaultFeaturesEXT 24 #1000341000 next:8:u64:chain deviceFault:16:bool deviceFaultVendorBinary:20:bool
DeviceFaultAddressInfoEXT 24 plain addressType:0:i32 reportedAddress:8:u64 addressPrecision:16:size
DeviceFaultVendorInfoEXT 272 plain description:0:u8:text::256 vendorFaultCode:256:u64 vendorFaultData:264:u64
DeviceFaultCountsEXT 32 #1000341001 next:8:u64:chain addressInfoCount:16:u32 vendorInfoCount:20:u32 vendorBinarySize:24:size
DeviceFaultInfoEXT 296 #1000341002 next:8:u64:chain description:16:u8:text::256 addressInfos:272:DeviceFaultAddressInfoEXT:pointer vendorInfos:280:DeviceFaultVendorInfoEXT:pointer vendorBinaryData:288:u64
DeviceFaultVendorBinaryHeaderVersionOneEXT 56 plain headerSize:0:u32 headerVersion:4:i32 vendorID:8:u32 deviceID:12:u32 driverVersion:16:u32 pipelineCacheUUID:20:u8:array::16 applicationNameOffset:36:u32 applicationVersion:40:u32 engineNameOffset:44:u32 engineVersion:48:u32 apiVersion:52:u32
PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT 24 #1000498000 next:8:u64:chain pipelineLibraryGroupHandles:16:bool
DepthBiasInfoEXT 32 #1000283001 next:8:u64:chain depthBiasConstantFactor:16:f32 depthBiasClamp:20:f32 depthBiasSlopeFactor:24:f32
DepthBiasRepresentationInfoEXT 24 #1000283002 next:8:u64:chain depthBiasRepresentation:16:i32 depthBiasExact:20:bool
DecompressMemoryRegionNV 40 plain srcAddress:0:u64 dstAddress:8:u64 compressedSize:16:size decompressedSize:24:size decompressionMethod:32:u64
PhysicalDeviceShaderCoreBuiltinsPropertiesARM 32 #1000497001 next:8:u64:chain shaderCoreMask:16:u64 shaderCoreCount:24:u32 shaderWarpsPerCore:28:u32
PhysicalDeviceShaderCoreBuiltinsFeaturesARM 24 #1000497000 next:8:u64:chain shaderCoreBuiltins:16:bool
FrameBoundaryEXT 88 #1000375001 next:8:u64:chain flags:16:u32 frameID:24:u64 imageCount:32:u32 images:40:u64:list:imageCount bufferCount:48:u32 buffers:56:u64:list:bufferCount tagName:64:u64 tagSize:72:size tag:80:u8:bytes:tagSize
PhysicalDeviceFrameBoundaryFeaturesEXT 24 #1000375000 next:8:u64:chain frameBoundary:16:bool
PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT 24 #1000499000 next:8:u64:chain dynamicRenderingUnusedAttachments:16:bool
SurfacePresentModeEXT 24 #1000274000 next:8:u64:chain presentMode:16:i32
SurfacePresentScalingCapabilitiesEXT 48 #1000274001 next:8:u64:chain supportedPresentScaling:16:u32 supportedPresentGravityX:20:u32 supportedPresentGravityY:24:u32 minScaledImageExtent:28:Extent2D maxScaledImageExtent:36:Extent2D
SurfacePresentModeCompatibilityEXT 32 #1000274002 next:8:u64:chain presentModeCount:16:u32 presentModes:24:i32:list:presentModeCount
PhysicalDeviceSwapchainMaintenance1FeaturesEXT 24 #1000275000 next:8:u64:chain swapchainMaintenance1:16:bool
SwapchainPresentFenceInfoEXT 32 #1000275001 next:8:u64:chain swapchainCount:16:u32 fences:24:u64:list:swapchainCount
SwapchainPresentModesCreateInfoEXT 32 #1000275002 next:8:u64:chain presentModeCount:16:u32 presentModes:24:i32:list:presentModeCount
SwapchainPresentModeInfoEXT 32 #1000275003 next:8:u64:chain swapchainCount:16:u32 presentModes:24:i32:list:swapchainCount
SwapchainPresentScalingCreateInfoEXT 32 #1000275004 next:8:u64:chain scalingBehavior:16:u32 presentGravityX:20:u32 presentGravityY:24:u32
ReleaseSwapchainImagesInfoEXT 40 #1000275005 next:8:u64:chain swapchain:16:u64 imageIndexCount:24:u32 imageIndices:32:u32:list:imageIndexCount
PhysicalDeviceDepthBiasControlFeaturesEXT 32 #1000283000 next:8:u64:chain depthBiasControl:16:bool leastRepresentableValueForceUnormRepresentation:20:bool floatRepresentation:24:bool depthBiasExact:28:bool
PhysicalDeviceRayTracingInvocationReorderFeaturesNV 24 #1000490000 next:8:u64:chain rayTracingInvocationReorder:16:bool
PhysicalDeviceRayTracingInvocationReorderPropertiesNV 24 #1000490001 next:8:u64:chain rayTracingInvocationReorderReorderingHint:16:i32
PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV 24 #1000492000 next:8:u64:chain extendedSparseAddressSpace:16:bool
PhysicalDeviceExtendedSparseAddressSpacePropertiesNV 32 #1000492001 next:8:u64:chain extendedSparseAddressSpaceSize:16:size extendedSparseImageUsageFlags:24:u32 extendedSparseBufferUsageFlags:28:u32
DirectDriverLoadingInfoLUNARG 32 #1000459000 next:8:u64:chain flags:16:u32 pfnGetInstanceProcAddr:24:u64
DirectDriverLoadingListLUNARG 32 #1000459001 next:8:u64:chain mode:16:i32 driverCount:20:u32 drivers:24:DirectDriverLoadingInfoLUNARG:list:driverCount
PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM 24 #1000488000 next:8:u64:chain multiviewPerViewViewports:16:bool
PhysicalDeviceRayTracingPositionFetchFeaturesKHR 24 #1000481000 next:8:u64:chain rayTracingPositionFetch:16:bool
DeviceImageSubresourceInfo 32 #1000470004 next:8:u64:chain createInfo:16:ImageCreateInfo:pointer subresource:24:ImageSubresource2:pointer
PhysicalDeviceShaderCorePropertiesARM 32 #1000415000 next:8:u64:chain pixelRate:16:u32 texelRate:20:u32 fmaRate:24:u32
PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM 24 #1000510000 next:8:u64:chain multiviewPerViewRenderAreas:16:bool
MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM 32 #1000510001 next:8:u64:chain perViewRenderAreaCount:16:u32 perViewRenderAreas:24:Rect2D:list:perViewRenderAreaCount
QueryLowLatencySupportNV 24 #1000310000 next:8:u64:chain queriedLowLatencyData:16:u64
MemoryMapInfo 48 #1000271000 next:8:u64:chain flags:16:u32 memory:24:u64 offset:32:size size:40:size
MemoryUnmapInfo 32 #1000271001 next:8:u64:chain flags:16:u32 memory:24:u64
PhysicalDeviceShaderObjectFeaturesEXT 24 #1000482000 next:8:u64:chain shaderObject:16:bool
PhysicalDeviceShaderObjectPropertiesEXT 40 #1000482001 next:8:u64:chain shaderBinaryUUID:16:u8:array::16 shaderBinaryVersion:32:u32
ShaderCreateInfoEXT 96 #1000482002 next:8:u64:chain flags:16:u32 stage:20:u32 nextStage:24:u32 codeType:28:i32 codeSize:32:size code:40:u8:bytes:codeSize name:48:string setLayoutCount:56:u32 setLayouts:64:u64:list:setLayoutCount pushConstantRangeCount:72:u32 pushConstantRanges:80:PushConstantRange:list:pushConstantRangeCount specializationInfo:88:SpecializationInfo:pointer
PhysicalDeviceShaderTileImageFeaturesEXT 32 #1000395000 next:8:u64:chain shaderTileImageColorReadAccess:16:bool shaderTileImageDepthReadAccess:20:bool shaderTileImageStencilReadAccess:24:bool
PhysicalDeviceShaderTileImagePropertiesEXT 32 #1000395001 next:8:u64:chain shaderTileImageCoherentReadAccelerated:16:bool shaderTileImageReadSampleFromPixelRateInvocation:20:bool shaderTileImageReadFromHelperInvocation:24:bool
ImportScreenBufferInfoQNX 24 #1000529002 next:8:u64:chain buffer:16:u64
ScreenBufferPropertiesQNX 32 #1000529000 next:8:u64:chain allocationSize:16:size memoryTypeBits:24:u32
ScreenBufferFormatPropertiesQNX 80 #1000529001 next:8:u64:chain format:16:i32 externalFormat:24:u64 screenUsage:32:u64 formatFeatures:40:u32 samplerYcbcrConversionComponents:44:ComponentMapping suggestedYcbcrModel:60:i32 suggestedYcbcrRange:64:i32 suggestedXChromaOffset:68:i32 suggestedYChromaOffset:72:i32
ExternalFormatQNX 24 #1000529003 next:8:u64:chain externalFormat:16:u64
PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX 24 #1000529004 next:8:u64:chain screenBufferImport:16:bool
PhysicalDeviceCooperativeMatrixFeaturesKHR 24 #1000506000 next:8:u64:chain cooperativeMatrix:16:bool cooperativeMatrixRobustBufferAccess:20:bool
CooperativeMatrixPropertiesKHR 56 #1000506001 next:8:u64:chain MSize:16:u32 NSize:20:u32 KSize:24:u32 AType:28:i32 BType:32:i32 CType:36:i32 ResultType:40:i32 saturatingAccumulation:44:bool scope:48:i32
PhysicalDeviceCooperativeMatrixPropertiesKHR 24 #1000506002 next:8:u64:chain cooperativeMatrixSupportedStages:16:u32
PhysicalDeviceShaderEnqueuePropertiesAMDX 56 #1000134001 next:8:u64:chain maxExecutionGraphDepth:16:u32 maxExecutionGraphShaderOutputNodes:20:u32 maxExecutionGraphShaderPayloadSize:24:u32 maxExecutionGraphShaderPayloadCount:28:u32 executionGraphDispatchAddressAlignment:32:u32 maxExecutionGraphWorkgroupCount:36:u32:array::3 maxExecutionGraphWorkgroups:48:u32
PhysicalDeviceShaderEnqueueFeaturesAMDX 24 #1000134000 next:8:u64:chain shaderEnqueue:16:bool shaderMeshEnqueue:20:bool
ExecutionGraphPipelineCreateInfoAMDX 64 #1000134003 next:8:u64:chain flags:16:u32 stageCount:20:u32 stages:24:PipelineShaderStageCreateInfo:list:stageCount libraryInfo:32:PipelineLibraryCreateInfoKHR:pointer layout:40:u64 basePipelineHandle:48:u64 basePipelineIndex:56:i32
PipelineShaderStageNodeCreateInfoAMDX 32 #1000134004 next:8:u64:chain name:16:string index:24:u32
ExecutionGraphPipelineScratchSizeAMDX 40 #1000134002 next:8:u64:chain minSize:16:size maxSize:24:size sizeGranularity:32:size
DispatchGraphInfoAMDX 24 plain nodeIndex:0:u32 payloadCount:4:u32 payloads:8:DeviceOrHostAddressConstAMDX payloadStride:16:u64
DispatchGraphCountInfoAMDX 24 plain count:0:u32 infos:8:DeviceOrHostAddressConstAMDX stride:16:u64
PhysicalDeviceAntiLagFeaturesAMD 24 #1000476000 next:8:u64:chain antiLag:16:bool
AntiLagDataAMD 32 #1000476001 next:8:u64:chain mode:16:i32 maxFPS:20:u32 presentationInfo:24:AntiLagPresentationInfoAMD:pointer
AntiLagPresentationInfoAMD 32 #1000476002 next:8:u64:chain stage:16:i32 frameIndex:24:u64
BindMemoryStatus 24 #1000545002 next:8:u64:chain result:16:i32:pointer
BindDescriptorSetsInfo 64 #1000545003 next:8:u64:chain stageFlags:16:u32 layout:24:u64 firstSet:32:u32 descriptorSetCount:36:u32 descriptorSets:40:u64:list:descriptorSetCount dynamicOffsetCount:48:u32 dynamicOffsets:56:u32:list:dynamicOffsetCount
PushConstantsInfo 48 #1000545004 next:8:u64:chain layout:16:u64 stageFlags:24:u32 offset:28:u32 size:32:u32 values:40:u8:bytes:size
PushDescriptorSetInfo 48 #1000545005 next:8:u64:chain stageFlags:16:u32 layout:24:u64 set:32:u32 descriptorWriteCount:36:u32 descriptorWrites:40:WriteDescriptorSet:list:descriptorWriteCount
PushDescriptorSetWithTemplateInfo 48 #1000545006 next:8:u64:chain descriptorUpdateTemplate:16:u64 layout:24:u64 set:32:u32 data:40:u64
SetDescriptorBufferOffsetsInfoEXT 56 #1000545007 next:8:u64:chain stageFlags:16:u32 layout:24:u64 firstSet:32:u32 setCount:36:u32 bufferIndices:40:u32:list:setCount offsets:48:size:list:setCount
BindDescriptorBufferEmbeddedSamplersInfoEXT 40 #1000545008 next:8:u64:chain stageFlags:16:u32 layout:24:u64 set:32:u32
PhysicalDeviceCubicClampFeaturesQCOM 24 #1000521000 next:8:u64:chain cubicRangeClamp:16:bool
PhysicalDeviceYcbcrDegammaFeaturesQCOM 24 #1000520000 next:8:u64:chain ycbcrDegamma:16:bool
SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM 24 #1000520001 next:8:u64:chain enableYDegamma:16:bool enableCbCrDegamma:20:bool
PhysicalDeviceCubicWeightsFeaturesQCOM 24 #1000519001 next:8:u64:chain selectableCubicWeights:16:bool
SamplerCubicWeightsCreateInfoQCOM 24 #1000519000 next:8:u64:chain cubicWeights:16:i32
BlitImageCubicWeightsInfoQCOM 24 #1000519002 next:8:u64:chain cubicWeights:16:i32
PhysicalDeviceImageProcessing2FeaturesQCOM 24 #1000518000 next:8:u64:chain textureBlockMatch2:16:bool
PhysicalDeviceImageProcessing2PropertiesQCOM 24 #1000518001 next:8:u64:chain maxBlockMatchWindow:16:Extent2D
SamplerBlockMatchWindowCreateInfoQCOM 32 #1000518002 next:8:u64:chain windowExtent:16:Extent2D windowCompareMode:24:i32
PhysicalDeviceDescriptorPoolOverallocationFeaturesNV 24 #1000546000 next:8:u64:chain descriptorPoolOverallocation:16:bool
PhysicalDeviceLayeredDriverPropertiesMSFT 24 #1000530000 next:8:u64:chain underlyingAPI:16:i32
PhysicalDevicePerStageDescriptorSetFeaturesNV 24 #1000516000 next:8:u64:chain perStageDescriptorSet:16:bool dynamicPipelineLayout:20:bool
PhysicalDeviceExternalFormatResolveFeaturesANDROID 24 #1000468000 next:8:u64:chain externalFormatResolve:16:bool
PhysicalDeviceExternalFormatResolvePropertiesANDROID 32 #1000468001 next:8:u64:chain nullColorAttachmentWithExternalFormatResolve:16:bool externalFormatResolveChromaOffsetX:20:i32 externalFormatResolveChromaOffsetY:24:i32
AndroidHardwareBufferFormatResolvePropertiesANDROID 24 #1000468002 next:8:u64:chain colorAttachmentFormat:16:i32
LatencySleepModeInfoNV 32 #1000505000 next:8:u64:chain lowLatencyMode:16:bool lowLatencyBoost:20:bool minimumIntervalUs:24:u32
LatencySleepInfoNV 32 #1000505001 next:8:u64:chain signalSemaphore:16:u64 value:24:u64
SetLatencyMarkerInfoNV 32 #1000505002 next:8:u64:chain presentID:16:u64 marker:24:i32
GetLatencyMarkerInfoNV 32 #1000505003 next:8:u64:chain timingCount:16:u32 timings:24:LatencyTimingsFrameReportNV:list:timingCount
LatencyTimingsFrameReportNV 128 #1000505004 next:8:u64:chain presentID:16:u64 inputSampleTimeUs:24:u64 simStartTimeUs:32:u64 simEndTimeUs:40:u64 renderSubmitStartTimeUs:48:u64 renderSubmitEndTimeUs:56:u64 presentStartTimeUs:64:u64 presentEndTimeUs:72:u64 driverStartTimeUs:80:u64 driverEndTimeUs:88:u64 osRenderQueueStartTimeUs:96:u64 osRenderQueueEndTimeUs:104:u64 gpuRenderStartTimeUs:112:u64 gpuRenderEndTimeUs:120:u64
OutOfBandQueueTypeInfoNV 24 #1000505006 next:8:u64:chain queueType:16:i32
LatencySubmissionPresentIdNV 24 #1000505005 next:8:u64:chain presentID:16:u64
SwapchainLatencyCreateInfoNV 24 #1000505007 next:8:u64:chain latencyModeEnable:16:bool
LatencySurfaceCapabilitiesNV 32 #1000505008 next:8:u64:chain presentModeCount:16:u32 presentModes:24:i32:list:presentModeCount
PhysicalDeviceCudaKernelLaunchFeaturesNV 24 #1000307003 next:8:u64:chain cudaKernelLaunchFeatures:16:bool
PhysicalDeviceCudaKernelLaunchPropertiesNV 24 #1000307004 next:8:u64:chain computeCapabilityMinor:16:u32 computeCapabilityMajor:20:u32
DeviceQueueShaderCoreControlCreateInfoARM 24 #1000417000 next:8:u64:chain shaderCoreCount:16:u32
PhysicalDeviceSchedulingControlsFeaturesARM 24 #1000417001 next:8:u64:chain schedulingControls:16:bool
PhysicalDeviceSchedulingControlsPropertiesARM 24 #1000417002 next:8:u64:chain schedulingControlsFlags:16:u64
PhysicalDeviceRelaxedLineRasterizationFeaturesIMG 24 #1000110000 next:8:u64:chain relaxedLineRasterization:16:bool
PhysicalDeviceRenderPassStripedFeaturesARM 24 #1000424000 next:8:u64:chain renderPassStriped:16:bool
PhysicalDeviceRenderPassStripedPropertiesARM 32 #1000424001 next:8:u64:chain renderPassStripeGranularity:16:Extent2D maxRenderPassStripes:24:u32
RenderPassStripeInfoARM 32 #1000424003 next:8:u64:chain stripeArea:16:Rect2D
RenderPassStripeBeginInfoARM 32 #1000424002 next:8:u64:chain stripeInfoCount:16:u32 stripeInfos:24:RenderPassStripeInfoARM:list:stripeInfoCount
RenderPassStripeSubmitInfoARM 32 #1000424004 next:8:u64:chain stripeSemaphoreInfoCount:16:u32 stripeSemaphoreInfos:24:SemaphoreSubmitInfo:list:stripeSemaphoreInfoCount
PhysicalDevicePipelineOpacityMicromapFeaturesARM 24 #1000596000 next:8:u64:chain pipelineOpacityMicromap:16:bool
PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR 24 #1000434000 next:8:u64:chain shaderMaximalReconvergence:16:bool
PhysicalDeviceShaderSubgroupRotateFeatures 24 #1000416000 next:8:u64:chain shaderSubgroupRotate:16:bool shaderSubgroupRotateClustered:20:bool
PhysicalDeviceShaderExpectAssumeFeatures 24 #1000544000 next:8:u64:chain shaderExpectAssume:16:bool
PhysicalDeviceShaderFloatControls2Features 24 #1000528000 next:8:u64:chain shaderFloatControls2:16:bool
PhysicalDeviceDynamicRenderingLocalReadFeatures 24 #1000232000 next:8:u64:chain dynamicRenderingLocalRead:16:bool
RenderingAttachmentLocationInfo 32 #1000232001 next:8:u64:chain colorAttachmentCount:16:u32 colorAttachmentLocations:24:u32:list:colorAttachmentCount
RenderingInputAttachmentIndexInfo 48 #1000232002 next:8:u64:chain colorAttachmentCount:16:u32 colorAttachmentInputIndices:24:u32:list:colorAttachmentCount depthInputAttachmentIndex:32:u32:pointer stencilInputAttachmentIndex:40:u32:pointer
PhysicalDeviceShaderQuadControlFeaturesKHR 24 #1000235000 next:8:u64:chain shaderQuadControl:16:bool
PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV 24 #1000563000 next:8:u64:chain shaderFloat16VectorAtomics:16:bool
PhysicalDeviceMapMemoryPlacedFeaturesEXT 32 #1000272000 next:8:u64:chain memoryMapPlaced:16:bool memoryMapRangePlaced:20:bool memoryUnmapReserve:24:bool
PhysicalDeviceMapMemoryPlacedPropertiesEXT 24 #1000272001 next:8:u64:chain minPlacedMemoryMapAlignment:16:size
MemoryMapPlacedInfoEXT 24 #1000272002 next:8:u64:chain placedAddress:16:u64
PhysicalDeviceRawAccessChainsFeaturesNV 24 #1000555000 next:8:u64:chain shaderRawAccessChains:16:bool
PhysicalDeviceCommandBufferInheritanceFeaturesNV 24 #1000559000 next:8:u64:chain commandBufferInheritance:16:bool
PhysicalDeviceImageAlignmentControlFeaturesMESA 24 #1000575000 next:8:u64:chain imageAlignmentControl:16:bool
PhysicalDeviceImageAlignmentControlPropertiesMESA 24 #1000575001 next:8:u64:chain supportedImageAlignmentMask:16:u32
ImageAlignmentControlCreateInfoMESA 24 #1000575002 next:8:u64:chain maximumRequestedAlignment:16:u32
PhysicalDeviceShaderReplicatedCompositesFeaturesEXT 24 #1000564000 next:8:u64:chain shaderReplicatedComposites:16:bool
PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT 24 #1000361000 next:8:u64:chain presentModeFifoLatestReady:16:bool
DepthClampRangeEXT 8 plain minDepthClamp:0:f32 maxDepthClamp:4:f32
PhysicalDeviceCooperativeMatrix2FeaturesNV 48 #1000593000 next:8:u64:chain cooperativeMatrixWorkgroupScope:16:bool cooperativeMatrixFlexibleDimensions:20:bool cooperativeMatrixReductions:24:bool cooperativeMatrixConversions:28:bool cooperativeMatrixPerElementOperations:32:bool cooperativeMatrixTensorAddressing:36:bool cooperativeMatrixBlockLoads:40:bool
PhysicalDeviceCooperativeMatrix2PropertiesNV 32 #1000593002 next:8:u64:chain cooperativeMatrixWorkgroupScopeMaxWorkgroupSize:16:u32 cooperativeMatrixFlexibleDimensionsMaxDimension:20:u32 cooperativeMatrixWorkgroupScopeReservedSharedMemory:24:u32
CooperativeMatrixFlexibleDimensionsPropertiesNV 56 #1000593001 next:8:u64:chain MGranularity:16:u32 NGranularity:20:u32 KGranularity:24:u32 AType:28:i32 BType:32:i32 CType:36:i32 ResultType:40:i32 saturatingAccumulation:44:bool scope:48:i32 workgroupInvocations:52:u32
PhysicalDeviceHdrVividFeaturesHUAWEI 24 #1000590000 next:8:u64:chain hdrVivid:16:bool
PhysicalDeviceVertexAttributeRobustnessFeaturesEXT 24 #1000608000 next:8:u64:chain vertexAttributeRobustness:16:bool
PhysicalDeviceDepthClampZeroOneFeaturesKHR 24 #1000421000 next:8:u64:chain depthClampZeroOne:16:bool
PhysicalDeviceCooperativeVectorFeaturesNV 24 #1000491000 next:8:u64:chain cooperativeVector:16:bool cooperativeVectorTraining:20:bool
CooperativeVectorPropertiesNV 40 #1000491002 next:8:u64:chain inputType:16:i32 inputInterpretation:20:i32 matrixInterpretation:24:i32 biasInterpretation:28:i32 resultType:32:i32 transpose:36:bool
PhysicalDeviceCooperativeVectorPropertiesNV 32 #1000491001 next:8:u64:chain cooperativeVectorSupportedStages:16:u32 cooperativeVectorTrainingFloat16Accumulation:20:bool cooperativeVectorTrainingFloat32Accumulation:24:bool maxCooperativeVectorComponents:28:u32
ConvertCooperativeVectorMatrixInfoNV 96 #1000491004 next:8:u64:chain srcSize:16:size srcData:24:DeviceOrHostAddressConstKHR dstSize:32:size:pointer dstData:40:DeviceOrHostAddressKHR srcComponentType:48:i32 dstComponentType:52:i32 numRows:56:u32 numColumns:60:u32 srcLayout:64:i32 srcStride:72:size dstLayout:80:i32 dstStride:88:size
SetPresentConfigNV 24 #1000613000 next:8:u64:chain numFramesPerBatch:16:u32 presentConfigFeedback:20:u32
PhysicalDevicePresentMeteringFeaturesNV 24 #1000613001 next:8:u64:chain presentMetering:16:bool
`;
/** A struct's other name, then its own. */
export const STRUCT_ALIASES: string = `
BufferUsageFlags2CreateInfoKHR BufferUsageFlags2CreateInfo
PipelineCreateFlags2CreateInfoKHR PipelineCreateFlags2CreateInfo
DevicePrivateDataCreateInfoEXT DevicePrivateDataCreateInfo
PrivateDataSlotCreateInfoEXT PrivateDataSlotCreateInfo
PhysicalDevicePrivateDataFeaturesEXT PhysicalDevicePrivateDataFeatures
PhysicalDeviceFeatures2KHR PhysicalDeviceFeatures2
PhysicalDeviceProperties2KHR PhysicalDeviceProperties2
FormatProperties2KHR FormatProperties2
ImageFormatProperties2KHR ImageFormatProperties2
PhysicalDeviceImageFormatInfo2KHR PhysicalDeviceImageFormatInfo2
QueueFamilyProperties2KHR QueueFamilyProperties2
PhysicalDeviceMemoryProperties2KHR PhysicalDeviceMemoryProperties2
SparseImageFormatProperties2KHR SparseImageFormatProperties2
PhysicalDeviceSparseImageFormatInfo2KHR PhysicalDeviceSparseImageFormatInfo2
PhysicalDevicePushDescriptorPropertiesKHR PhysicalDevicePushDescriptorProperties
ConformanceVersionKHR ConformanceVersion
PhysicalDeviceDriverPropertiesKHR PhysicalDeviceDriverProperties
PhysicalDeviceVariablePointersFeaturesKHR PhysicalDeviceVariablePointersFeatures
PhysicalDeviceVariablePointerFeaturesKHR PhysicalDeviceVariablePointersFeatures
PhysicalDeviceVariablePointerFeatures PhysicalDeviceVariablePointersFeatures
ExternalMemoryPropertiesKHR ExternalMemoryProperties
PhysicalDeviceExternalImageFormatInfoKHR PhysicalDeviceExternalImageFormatInfo
ExternalImageFormatPropertiesKHR ExternalImageFormatProperties
PhysicalDeviceExternalBufferInfoKHR PhysicalDeviceExternalBufferInfo
ExternalBufferPropertiesKHR ExternalBufferProperties
PhysicalDeviceIDPropertiesKHR PhysicalDeviceIDProperties
ExternalMemoryImageCreateInfoKHR ExternalMemoryImageCreateInfo
ExternalMemoryBufferCreateInfoKHR ExternalMemoryBufferCreateInfo
ExportMemoryAllocateInfoKHR ExportMemoryAllocateInfo
PhysicalDeviceExternalSemaphoreInfoKHR PhysicalDeviceExternalSemaphoreInfo
ExternalSemaphorePropertiesKHR ExternalSemaphoreProperties
ExportSemaphoreCreateInfoKHR ExportSemaphoreCreateInfo
PhysicalDeviceExternalFenceInfoKHR PhysicalDeviceExternalFenceInfo
ExternalFencePropertiesKHR ExternalFenceProperties
ExportFenceCreateInfoKHR ExportFenceCreateInfo
PhysicalDeviceMultiviewFeaturesKHR PhysicalDeviceMultiviewFeatures
PhysicalDeviceMultiviewPropertiesKHR PhysicalDeviceMultiviewProperties
RenderPassMultiviewCreateInfoKHR RenderPassMultiviewCreateInfo
PhysicalDeviceGroupPropertiesKHR PhysicalDeviceGroupProperties
MemoryAllocateFlagsInfoKHR MemoryAllocateFlagsInfo
BindBufferMemoryInfoKHR BindBufferMemoryInfo
BindBufferMemoryDeviceGroupInfoKHR BindBufferMemoryDeviceGroupInfo
BindImageMemoryInfoKHR BindImageMemoryInfo
BindImageMemoryDeviceGroupInfoKHR BindImageMemoryDeviceGroupInfo
DeviceGroupRenderPassBeginInfoKHR DeviceGroupRenderPassBeginInfo
DeviceGroupCommandBufferBeginInfoKHR DeviceGroupCommandBufferBeginInfo
DeviceGroupSubmitInfoKHR DeviceGroupSubmitInfo
DeviceGroupBindSparseInfoKHR DeviceGroupBindSparseInfo
DeviceGroupDeviceCreateInfoKHR DeviceGroupDeviceCreateInfo
DescriptorUpdateTemplateEntryKHR DescriptorUpdateTemplateEntry
DescriptorUpdateTemplateCreateInfoKHR DescriptorUpdateTemplateCreateInfo
InputAttachmentAspectReferenceKHR InputAttachmentAspectReference
RenderPassInputAttachmentAspectCreateInfoKHR RenderPassInputAttachmentAspectCreateInfo
PhysicalDevice16BitStorageFeaturesKHR PhysicalDevice16BitStorageFeatures
PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR PhysicalDeviceShaderSubgroupExtendedTypesFeatures
BufferMemoryRequirementsInfo2KHR BufferMemoryRequirementsInfo2
DeviceBufferMemoryRequirementsKHR DeviceBufferMemoryRequirements
ImageMemoryRequirementsInfo2KHR ImageMemoryRequirementsInfo2
ImageSparseMemoryRequirementsInfo2KHR ImageSparseMemoryRequirementsInfo2
DeviceImageMemoryRequirementsKHR DeviceImageMemoryRequirements
MemoryRequirements2KHR MemoryRequirements2
SparseImageMemoryRequirements2KHR SparseImageMemoryRequirements2
PhysicalDevicePointClippingPropertiesKHR PhysicalDevicePointClippingProperties
MemoryDedicatedRequirementsKHR MemoryDedicatedRequirements
MemoryDedicatedAllocateInfoKHR MemoryDedicatedAllocateInfo
ImageViewUsageCreateInfoKHR ImageViewUsageCreateInfo
PipelineTessellationDomainOriginStateCreateInfoKHR PipelineTessellationDomainOriginStateCreateInfo
SamplerYcbcrConversionInfoKHR SamplerYcbcrConversionInfo
SamplerYcbcrConversionCreateInfoKHR SamplerYcbcrConversionCreateInfo
BindImagePlaneMemoryInfoKHR BindImagePlaneMemoryInfo
ImagePlaneMemoryRequirementsInfoKHR ImagePlaneMemoryRequirementsInfo
PhysicalDeviceSamplerYcbcrConversionFeaturesKHR PhysicalDeviceSamplerYcbcrConversionFeatures
SamplerYcbcrConversionImageFormatPropertiesKHR SamplerYcbcrConversionImageFormatProperties
PhysicalDeviceSamplerFilterMinmaxPropertiesEXT PhysicalDeviceSamplerFilterMinmaxProperties
SamplerReductionModeCreateInfoEXT SamplerReductionModeCreateInfo
PhysicalDeviceInlineUniformBlockFeaturesEXT PhysicalDeviceInlineUniformBlockFeatures
PhysicalDeviceInlineUniformBlockPropertiesEXT PhysicalDeviceInlineUniformBlockProperties
WriteDescriptorSetInlineUniformBlockEXT WriteDescriptorSetInlineUniformBlock
DescriptorPoolInlineUniformBlockCreateInfoEXT DescriptorPoolInlineUniformBlockCreateInfo
ImageFormatListCreateInfoKHR ImageFormatListCreateInfo
PhysicalDeviceMaintenance3PropertiesKHR PhysicalDeviceMaintenance3Properties
PhysicalDeviceMaintenance4FeaturesKHR PhysicalDeviceMaintenance4Features
PhysicalDeviceMaintenance4PropertiesKHR PhysicalDeviceMaintenance4Properties
PhysicalDeviceMaintenance5FeaturesKHR PhysicalDeviceMaintenance5Features
PhysicalDeviceMaintenance5PropertiesKHR PhysicalDeviceMaintenance5Properties
PhysicalDeviceMaintenance6FeaturesKHR PhysicalDeviceMaintenance6Features
PhysicalDeviceMaintenance6PropertiesKHR PhysicalDeviceMaintenance6Properties
RenderingAreaInfoKHR RenderingAreaInfo
DescriptorSetLayoutSupportKHR DescriptorSetLayoutSupport
PhysicalDeviceShaderDrawParameterFeatures PhysicalDeviceShaderDrawParametersFeatures
PhysicalDeviceShaderFloat16Int8FeaturesKHR PhysicalDeviceShaderFloat16Int8Features
PhysicalDeviceFloat16Int8FeaturesKHR PhysicalDeviceShaderFloat16Int8Features
PhysicalDeviceFloatControlsPropertiesKHR PhysicalDeviceFloatControlsProperties
PhysicalDeviceHostQueryResetFeaturesEXT PhysicalDeviceHostQueryResetFeatures
DeviceQueueGlobalPriorityCreateInfoKHR DeviceQueueGlobalPriorityCreateInfo
DeviceQueueGlobalPriorityCreateInfoEXT DeviceQueueGlobalPriorityCreateInfo
PhysicalDeviceGlobalPriorityQueryFeaturesKHR PhysicalDeviceGlobalPriorityQueryFeatures
PhysicalDeviceGlobalPriorityQueryFeaturesEXT PhysicalDeviceGlobalPriorityQueryFeatures
QueueFamilyGlobalPriorityPropertiesKHR QueueFamilyGlobalPriorityProperties
QueueFamilyGlobalPriorityPropertiesEXT QueueFamilyGlobalPriorityProperties
CalibratedTimestampInfoEXT CalibratedTimestampInfoKHR
PhysicalDeviceDescriptorIndexingFeaturesEXT PhysicalDeviceDescriptorIndexingFeatures
PhysicalDeviceDescriptorIndexingPropertiesEXT PhysicalDeviceDescriptorIndexingProperties
DescriptorSetLayoutBindingFlagsCreateInfoEXT DescriptorSetLayoutBindingFlagsCreateInfo
DescriptorSetVariableDescriptorCountAllocateInfoEXT DescriptorSetVariableDescriptorCountAllocateInfo
DescriptorSetVariableDescriptorCountLayoutSupportEXT DescriptorSetVariableDescriptorCountLayoutSupport
AttachmentDescription2KHR AttachmentDescription2
AttachmentReference2KHR AttachmentReference2
SubpassDescription2KHR SubpassDescription2
SubpassDependency2KHR SubpassDependency2
RenderPassCreateInfo2KHR RenderPassCreateInfo2
SubpassBeginInfoKHR SubpassBeginInfo
SubpassEndInfoKHR SubpassEndInfo
PhysicalDeviceTimelineSemaphoreFeaturesKHR PhysicalDeviceTimelineSemaphoreFeatures
PhysicalDeviceTimelineSemaphorePropertiesKHR PhysicalDeviceTimelineSemaphoreProperties
SemaphoreTypeCreateInfoKHR SemaphoreTypeCreateInfo
TimelineSemaphoreSubmitInfoKHR TimelineSemaphoreSubmitInfo
SemaphoreWaitInfoKHR SemaphoreWaitInfo
SemaphoreSignalInfoKHR SemaphoreSignalInfo
VertexInputBindingDivisorDescriptionKHR VertexInputBindingDivisorDescription
VertexInputBindingDivisorDescriptionEXT VertexInputBindingDivisorDescription
PipelineVertexInputDivisorStateCreateInfoKHR PipelineVertexInputDivisorStateCreateInfo
PipelineVertexInputDivisorStateCreateInfoEXT PipelineVertexInputDivisorStateCreateInfo
PhysicalDeviceVertexAttributeDivisorPropertiesKHR PhysicalDeviceVertexAttributeDivisorProperties
PhysicalDevice8BitStorageFeaturesKHR PhysicalDevice8BitStorageFeatures
PhysicalDeviceVulkanMemoryModelFeaturesKHR PhysicalDeviceVulkanMemoryModelFeatures
PhysicalDeviceShaderAtomicInt64FeaturesKHR PhysicalDeviceShaderAtomicInt64Features
PhysicalDeviceVertexAttributeDivisorFeaturesKHR PhysicalDeviceVertexAttributeDivisorFeatures
PhysicalDeviceVertexAttributeDivisorFeaturesEXT PhysicalDeviceVertexAttributeDivisorFeatures
PhysicalDeviceDepthStencilResolvePropertiesKHR PhysicalDeviceDepthStencilResolveProperties
SubpassDescriptionDepthStencilResolveKHR SubpassDescriptionDepthStencilResolve
PhysicalDeviceComputeShaderDerivativesFeaturesNV PhysicalDeviceComputeShaderDerivativesFeaturesKHR
PhysicalDeviceFragmentShaderBarycentricFeaturesNV PhysicalDeviceFragmentShaderBarycentricFeaturesKHR
ImageStencilUsageCreateInfoEXT ImageStencilUsageCreateInfo
PhysicalDeviceScalarBlockLayoutFeaturesEXT PhysicalDeviceScalarBlockLayoutFeatures
PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR PhysicalDeviceUniformBufferStandardLayoutFeatures
PhysicalDeviceBufferDeviceAddressFeaturesKHR PhysicalDeviceBufferDeviceAddressFeatures
PhysicalDeviceBufferAddressFeaturesEXT PhysicalDeviceBufferDeviceAddressFeaturesEXT
BufferDeviceAddressInfoKHR BufferDeviceAddressInfo
BufferDeviceAddressInfoEXT BufferDeviceAddressInfo
BufferOpaqueCaptureAddressCreateInfoKHR BufferOpaqueCaptureAddressCreateInfo
PhysicalDeviceImagelessFramebufferFeaturesKHR PhysicalDeviceImagelessFramebufferFeatures
FramebufferAttachmentsCreateInfoKHR FramebufferAttachmentsCreateInfo
FramebufferAttachmentImageInfoKHR FramebufferAttachmentImageInfo
RenderPassAttachmentBeginInfoKHR RenderPassAttachmentBeginInfo
PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT PhysicalDeviceTextureCompressionASTCHDRFeatures
PipelineCreationFeedbackEXT PipelineCreationFeedback
PipelineCreationFeedbackCreateInfoEXT PipelineCreationFeedbackCreateInfo
QueryPoolCreateInfoINTEL QueryPoolPerformanceQueryCreateInfoINTEL
PhysicalDeviceIndexTypeUint8FeaturesKHR PhysicalDeviceIndexTypeUint8Features
PhysicalDeviceIndexTypeUint8FeaturesEXT PhysicalDeviceIndexTypeUint8Features
PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR PhysicalDeviceSeparateDepthStencilLayoutsFeatures
AttachmentReferenceStencilLayoutKHR AttachmentReferenceStencilLayout
AttachmentDescriptionStencilLayoutKHR AttachmentDescriptionStencilLayout
PipelineInfoEXT PipelineInfoKHR
PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT PhysicalDeviceShaderDemoteToHelperInvocationFeatures
PhysicalDeviceTexelBufferAlignmentPropertiesEXT PhysicalDeviceTexelBufferAlignmentProperties
PhysicalDeviceSubgroupSizeControlFeaturesEXT PhysicalDeviceSubgroupSizeControlFeatures
PhysicalDeviceSubgroupSizeControlPropertiesEXT PhysicalDeviceSubgroupSizeControlProperties
PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT PipelineShaderStageRequiredSubgroupSizeCreateInfo
ShaderRequiredSubgroupSizeCreateInfoEXT PipelineShaderStageRequiredSubgroupSizeCreateInfo
MemoryOpaqueCaptureAddressAllocateInfoKHR MemoryOpaqueCaptureAddressAllocateInfo
DeviceMemoryOpaqueCaptureAddressInfoKHR DeviceMemoryOpaqueCaptureAddressInfo
PhysicalDeviceLineRasterizationFeaturesKHR PhysicalDeviceLineRasterizationFeatures
PhysicalDeviceLineRasterizationFeaturesEXT PhysicalDeviceLineRasterizationFeatures
PhysicalDeviceLineRasterizationPropertiesKHR PhysicalDeviceLineRasterizationProperties
PhysicalDeviceLineRasterizationPropertiesEXT PhysicalDeviceLineRasterizationProperties
PipelineRasterizationLineStateCreateInfoKHR PipelineRasterizationLineStateCreateInfo
PipelineRasterizationLineStateCreateInfoEXT PipelineRasterizationLineStateCreateInfo
PhysicalDevicePipelineCreationCacheControlFeaturesEXT PhysicalDevicePipelineCreationCacheControlFeatures
PhysicalDeviceToolPropertiesEXT PhysicalDeviceToolProperties
AabbPositionsNV AabbPositionsKHR
TransformMatrixNV TransformMatrixKHR
AccelerationStructureInstanceNV AccelerationStructureInstanceKHR
PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures
PhysicalDeviceImageRobustnessFeaturesEXT PhysicalDeviceImageRobustnessFeatures
BufferCopy2KHR BufferCopy2
ImageCopy2KHR ImageCopy2
ImageBlit2KHR ImageBlit2
BufferImageCopy2KHR BufferImageCopy2
ImageResolve2KHR ImageResolve2
CopyBufferInfo2KHR CopyBufferInfo2
CopyImageInfo2KHR CopyImageInfo2
BlitImageInfo2KHR BlitImageInfo2
CopyBufferToImageInfo2KHR CopyBufferToImageInfo2
CopyImageToBufferInfo2KHR CopyImageToBufferInfo2
ResolveImageInfo2KHR ResolveImageInfo2
PhysicalDeviceShaderTerminateInvocationFeaturesKHR PhysicalDeviceShaderTerminateInvocationFeatures
PhysicalDeviceMutableDescriptorTypeFeaturesVALVE PhysicalDeviceMutableDescriptorTypeFeaturesEXT
MutableDescriptorTypeListVALVE MutableDescriptorTypeListEXT
MutableDescriptorTypeCreateInfoVALVE MutableDescriptorTypeCreateInfoEXT
MemoryBarrier2KHR MemoryBarrier2
ImageMemoryBarrier2KHR ImageMemoryBarrier2
BufferMemoryBarrier2KHR BufferMemoryBarrier2
DependencyInfoKHR DependencyInfo
SemaphoreSubmitInfoKHR SemaphoreSubmitInfo
CommandBufferSubmitInfoKHR CommandBufferSubmitInfo
SubmitInfo2KHR SubmitInfo2
PhysicalDeviceSynchronization2FeaturesKHR PhysicalDeviceSynchronization2Features
PhysicalDeviceHostImageCopyFeaturesEXT PhysicalDeviceHostImageCopyFeatures
PhysicalDeviceHostImageCopyPropertiesEXT PhysicalDeviceHostImageCopyProperties
MemoryToImageCopyEXT MemoryToImageCopy
ImageToMemoryCopyEXT ImageToMemoryCopy
CopyMemoryToImageInfoEXT CopyMemoryToImageInfo
CopyImageToMemoryInfoEXT CopyImageToMemoryInfo
CopyImageToImageInfoEXT CopyImageToImageInfo
HostImageLayoutTransitionInfoEXT HostImageLayoutTransitionInfo
SubresourceHostMemcpySizeEXT SubresourceHostMemcpySize
HostImageCopyDevicePerformanceQueryEXT HostImageCopyDevicePerformanceQuery
PhysicalDevicePipelineProtectedAccessFeaturesEXT PhysicalDevicePipelineProtectedAccessFeatures
PhysicalDeviceShaderIntegerDotProductFeaturesKHR PhysicalDeviceShaderIntegerDotProductFeatures
PhysicalDeviceShaderIntegerDotProductPropertiesKHR PhysicalDeviceShaderIntegerDotProductProperties
FormatProperties3KHR FormatProperties3
PipelineRenderingCreateInfoKHR PipelineRenderingCreateInfo
RenderingInfoKHR RenderingInfo
RenderingAttachmentInfoKHR RenderingAttachmentInfo
PhysicalDeviceDynamicRenderingFeaturesKHR PhysicalDeviceDynamicRenderingFeatures
CommandBufferInheritanceRenderingInfoKHR CommandBufferInheritanceRenderingInfo
AttachmentSampleCountInfoNV AttachmentSampleCountInfoAMD
PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT
ImageSubresource2KHR ImageSubresource2
ImageSubresource2EXT ImageSubresource2
SubresourceLayout2KHR SubresourceLayout2
SubresourceLayout2EXT SubresourceLayout2
PhysicalDevicePipelineRobustnessFeaturesEXT PhysicalDevicePipelineRobustnessFeatures
PipelineRobustnessCreateInfoEXT PipelineRobustnessCreateInfo
PhysicalDevicePipelineRobustnessPropertiesEXT PhysicalDevicePipelineRobustnessProperties
PhysicalDeviceDepthClampZeroOneFeaturesEXT PhysicalDeviceDepthClampZeroOneFeaturesKHR
DeviceImageSubresourceInfoKHR DeviceImageSubresourceInfo
MemoryMapInfoKHR MemoryMapInfo
MemoryUnmapInfoKHR MemoryUnmapInfo
BindMemoryStatusKHR BindMemoryStatus
BindDescriptorSetsInfoKHR BindDescriptorSetsInfo
PushConstantsInfoKHR PushConstantsInfo
PushDescriptorSetInfoKHR PushDescriptorSetInfo
PushDescriptorSetWithTemplateInfoKHR PushDescriptorSetWithTemplateInfo
PhysicalDeviceShaderSubgroupRotateFeaturesKHR PhysicalDeviceShaderSubgroupRotateFeatures
PhysicalDeviceShaderExpectAssumeFeaturesKHR PhysicalDeviceShaderExpectAssumeFeatures
PhysicalDeviceShaderFloatControls2FeaturesKHR PhysicalDeviceShaderFloatControls2Features
PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR PhysicalDeviceDynamicRenderingLocalReadFeatures
RenderingAttachmentLocationInfoKHR RenderingAttachmentLocationInfo
RenderingInputAttachmentIndexInfoKHR RenderingInputAttachmentIndexInfo
`;
/** A handle, enum or set of flags, then the scalar that holds it. */
export const VALUES: string = `
Instance u64
PhysicalDevice u64
Device u64
Queue u64
CommandBuffer u64
DeviceMemory u64
CommandPool u64
Buffer u64
BufferView u64
Image u64
ImageView u64
ShaderModule u64
Pipeline u64
PipelineLayout u64
Sampler u64
DescriptorSet u64
DescriptorSetLayout u64
DescriptorPool u64
Fence u64
Semaphore u64
Event u64
QueryPool u64
Framebuffer u64
RenderPass u64
PipelineCache u64
PipelineBinaryKHR u64
IndirectCommandsLayoutNV u64
IndirectCommandsLayoutEXT u64
IndirectExecutionSetEXT u64
DescriptorUpdateTemplate u64
SamplerYcbcrConversion u64
ValidationCacheEXT u64
AccelerationStructureKHR u64
AccelerationStructureNV u64
PerformanceConfigurationINTEL u64
BufferCollectionFUCHSIA u64
DeferredOperationKHR u64
PrivateDataSlot u64
CuModuleNVX u64
CuFunctionNVX u64
OpticalFlowSessionNV u64
MicromapEXT u64
ShaderEXT u64
DisplayKHR u64
DisplayModeKHR u64
SurfaceKHR u64
SwapchainKHR u64
DebugReportCallbackEXT u64
DebugUtilsMessengerEXT u64
VideoSessionKHR u64
VideoSessionParametersKHR u64
CudaModuleNV u64
CudaFunctionNV u64
ImageLayout i32
AttachmentLoadOp i32
AttachmentStoreOp i32
ImageType i32
ImageTiling i32
ImageViewType i32
CommandBufferLevel i32
ComponentSwizzle i32
DescriptorType i32
QueryType i32
BorderColor i32
PipelineBindPoint i32
PipelineCacheHeaderVersion i32
PipelineCacheCreate u32
PrimitiveTopology i32
SharingMode i32
IndexType i32
Filter i32
SamplerMipmapMode i32
SamplerAddressMode i32
CompareOp i32
PolygonMode i32
FrontFace i32
BlendFactor i32
BlendOp i32
StencilOp i32
LogicOp i32
InternalAllocationType i32
SystemAllocationScope i32
PhysicalDeviceType i32
VertexInputRate i32
Format i32
StructureType i32
SubpassContents i32
Result i32
DynamicState i32
DescriptorUpdateTemplateType i32
ObjectType i32
RayTracingInvocationReorderModeNV i32
RayTracingLssIndexingModeNV i32
RayTracingLssPrimitiveEndCapsModeNV i32
DirectDriverLoadingModeLUNARG i32
AntiLagModeAMD i32
AntiLagStageAMD i32
QueueFlags u32
CullMode u32
RenderPassCreate u32
DeviceQueueCreate u32
MemoryProperty u32
MemoryHeapFlags u32
Access u32
BufferUsage u32
BufferUsage2 u64
BufferCreate u32
ShaderStage u32
ImageUsage u32
ImageCreate u32
ImageViewCreate u32
SamplerCreate u32
PipelineCreate u32
PipelineCreate2 u64
PipelineShaderStageCreate u32
ColorComponent u32
FenceCreate u32
FormatFeature u32
QueryControl u32
QueryResult u32
CommandBufferUsage u32
QueryPipelineStatistic u32
MemoryMap u32
ImageAspect u32
SparseImageFormat u32
SparseMemoryBindFlags u32
PipelineStage u32
CommandPoolCreate u32
CommandPoolReset u32
CommandBufferReset u32
SampleCount u32
AttachmentDescriptionFlags u32
StencilFace u32
DescriptorPoolCreate u32
Dependency u32
SemaphoreType i32
SemaphoreWait u32
PresentModeKHR i32
ColorSpaceKHR i32
DisplayPlaneAlphaKHR u32
CompositeAlphaKHR u32
SurfaceTransformKHR u32
DisplaySurfaceStereoTypeNV i32
TimeDomainKHR i32
DebugReportEXT u32
DebugReportObjectTypeEXT i32
DeviceMemoryReportEventTypeEXT i32
RasterizationOrderAMD i32
ExternalMemoryHandleTypeNV u32
ExternalMemoryFeatureNV u32
ClusterAccelerationStructureIndexFormatNV u32
ClusterAccelerationStructureTypeNV i32
ClusterAccelerationStructureOpTypeNV i32
ClusterAccelerationStructureOpModeNV i32
ClusterAccelerationStructureClusterNV u32
ClusterAccelerationStructureGeometryNV u32
ClusterAccelerationStructureAddressResolutionNV u32
ValidationCheckEXT i32
ValidationFeatureEnableEXT i32
ValidationFeatureDisableEXT i32
LayerSettingTypeEXT i32
SubgroupFeature u32
IndirectCommandsLayoutUsageNV u32
IndirectStateNV u32
IndirectCommandsTokenTypeNV i32
DescriptorSetLayoutCreate u32
ExternalMemoryHandleType u32
ExternalMemoryFeature u32
ExternalSemaphoreHandleType u32
ExternalSemaphoreFeature u32
SemaphoreImport u32
ExternalFenceHandleType u32
ExternalFenceFeature u32
FenceImport u32
SurfaceCounterEXT u32
DisplayPowerStateEXT i32
DeviceEventTypeEXT i32
DisplayEventTypeEXT i32
PeerMemoryFeature u32
MemoryAllocate u32
DeviceGroupPresentModeKHR u32
SwapchainCreateKHR u32
ViewportCoordinateSwizzleNV i32
DiscardRectangleModeEXT i32
SubpassDescriptionFlags u32
PointClippingBehavior i32
SamplerReductionMode i32
TessellationDomainOrigin i32
SamplerYcbcrModelConversion i32
SamplerYcbcrRange i32
ChromaLocation i32
BlendOverlapEXT i32
CoverageModulationModeNV i32
CoverageReductionModeNV i32
ValidationCacheHeaderVersionEXT i32
ShaderInfoTypeAMD i32
QueueGlobalPriority i32
DebugUtilsMessageSeverityEXT u32
DebugUtilsMessageTypeEXT u32
ConservativeRasterizationModeEXT i32
DescriptorBinding u32
VendorId i32
DriverId i32
ConditionalRenderingEXT u32
ResolveMode u32
ShadingRatePaletteEntryNV i32
CoarseSampleOrderTypeNV i32
GeometryInstanceKHR u32
GeometryKHR u32
BuildAccelerationStructureKHR u32
AccelerationStructureCreateKHR u32
CopyAccelerationStructureModeKHR i32
BuildAccelerationStructureModeKHR i32
AccelerationStructureTypeKHR i32
GeometryTypeKHR i32
AccelerationStructureMemoryRequirementsTypeNV i32
AccelerationStructureBuildTypeKHR i32
RayTracingShaderGroupTypeKHR i32
AccelerationStructureCompatibilityKHR i32
ShaderGroupShaderKHR i32
MemoryOverallocationBehaviorAMD i32
FramebufferCreate u32
DeviceDiagnosticsConfigNV u32
PipelineCreationFeedbackFlags u32
FullScreenExclusiveEXT i32
PerformanceCounterScopeKHR i32
MemoryDecompressionMethodNV u64
PerformanceCounterUnitKHR i32
PerformanceCounterStorageKHR i32
PerformanceCounterDescriptionFlagsKHR u32
PerformanceConfigurationTypeINTEL i32
QueryPoolSamplingModeINTEL i32
PerformanceOverrideTypeINTEL i32
PerformanceParameterTypeINTEL i32
PerformanceValueTypeINTEL i32
ShaderFloatControlsIndependence i32
PipelineExecutableStatisticFormatKHR i32
LineRasterizationMode i32
ToolPurpose u32
FragmentShadingRateCombinerOpKHR i32
FragmentShadingRateNV i32
FragmentShadingRateTypeNV i32
SubpassMergeStatusEXT i32
Access2 u64
PipelineStage2 u64
Submit u32
EventCreate u32
PipelineLayoutCreate u32
ProvokingVertexModeEXT i32
AccelerationStructureMotionInstanceTypeNV i32
PipelineColorBlendStateCreate u32
PipelineDepthStencilStateCreate u32
GraphicsPipelineLibraryEXT u32
DeviceAddressBindingEXT u32
DeviceAddressBindingTypeEXT i32
FrameBoundaryFlagsEXT u32
PresentScalingEXT u32
PresentGravityEXT u32
PhysicalDeviceSchedulingControlsARM u64
VideoCodecOperationKHR u32
VideoChromaSubsamplingKHR u32
VideoComponentBitDepthKHR u32
VideoCapabilityKHR u32
VideoSessionCreateKHR u32
VideoSessionParametersCreateKHR u32
VideoDecodeH264PictureLayoutKHR u32
VideoCodingControlKHR u32
QueryResultStatusKHR i32
VideoDecodeUsageKHR u32
VideoDecodeCapabilityKHR u32
VideoEncodeKHR u32
VideoEncodeUsageKHR u32
VideoEncodeContentKHR u32
VideoEncodeTuningModeKHR i32
VideoEncodeCapabilityKHR u32
VideoEncodeFeedbackKHR u32
VideoEncodeRateControlModeKHR u32
VideoEncodeH264CapabilityKHR u32
VideoEncodeH264StdKHR u32
VideoEncodeH264RateControlKHR u32
HostImageCopy u32
PartitionedAccelerationStructureOpTypeNV i32
PartitionedAccelerationStructureInstanceNV u32
ImageConstraintsInfoFlagsFUCHSIA u32
FormatFeature2 u64
Rendering u32
VideoEncodeH265CapabilityKHR u32
VideoEncodeH265StdKHR u32
VideoEncodeH265RateControlKHR u32
VideoEncodeH265CtbSizeKHR u32
VideoEncodeH265TransformBlockSizeKHR u32
VideoEncodeAV1CapabilityKHR u32
VideoEncodeAV1StdKHR u32
VideoEncodeAV1RateControlKHR u32
VideoEncodeAV1SuperblockSizeKHR u32
VideoEncodeAV1PredictionModeKHR i32
VideoEncodeAV1RateControlGroupKHR i32
ExportMetalObjectTypeEXT u32
InstanceCreate u32
ImageCompressionEXT u32
ImageCompressionFixedRateEXT u32
PipelineRobustnessBufferBehavior i32
PipelineRobustnessImageBehavior i32
OpticalFlowGridSizeNV u32
OpticalFlowUsageNV u32
OpticalFlowPerformanceLevelNV i32
OpticalFlowSessionBindingPointNV i32
OpticalFlowSessionCreateNV u32
OpticalFlowExecuteNV u32
MicromapTypeEXT i32
BuildMicromapEXT u32
MicromapCreateEXT u32
CopyMicromapModeEXT i32
BuildMicromapModeEXT i32
OpacityMicromapFormatEXT i32
OpacityMicromapSpecialIndexEXT i32
DepthBiasRepresentationEXT i32
DeviceFaultAddressTypeEXT i32
DeviceFaultVendorBinaryHeaderVersionEXT i32
IndirectCommandsLayoutUsageEXT u32
IndirectExecutionSetInfoTypeEXT i32
IndirectCommandsInputModeEXT u32
IndirectCommandsTokenTypeEXT i32
DisplacementMicromapFormatNV i32
ShaderCreateEXT u32
ShaderCodeTypeEXT i32
ScopeKHR i32
ComponentTypeKHR i32
CubicFilterWeightsQCOM i32
BlockMatchWindowCompareModeQCOM i32
PhysicalDeviceLayeredApiKHR i32
LayeredDriverUnderlyingApiMSFT i32
LatencyMarkerNV i32
OutOfBandQueueTypeNV i32
MemoryUnmap u32
DepthClampModeEXT i32
Access3KHR u64
CooperativeVectorMatrixLayoutNV i32
`;
